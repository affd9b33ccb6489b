package edison.app.workbench.scene;

import edison.app.workbench.look.PlainText;
import edison.app.workbench.look.Widgets;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.event.MouseEvent;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.stream.Collectors;
import javax.swing.JPanel;
import javax.swing.ToolTipManager;

/** Shows a scene, enlarged as much as the component's font is. */
public final class SceneCanvas extends JPanel {
  private static final long serialVersionUID = 1L;
  private static final double NORMAL_FONT_SIZE = 13;

  private final boolean isCentred;
  private transient Scene scene = Scene.EMPTY;
  private double fit = 1;

  public SceneCanvas(String name, boolean isCentred) {
    this.isCentred = isCentred;
    Widgets.named(name, Widgets.styled("background: $Editor.background", this));
    ToolTipManager.sharedInstance().registerComponent(this);
  }

  public Scene scene() {
    return scene;
  }

  /** The pixels that a unit of a scene takes, unless it is shrunk or stretched to fit. */
  public double zoom() {
    return getFont().getSize2D() / NORMAL_FONT_SIZE;
  }

  /** {@code factor} shrinks or stretches the scene. A screen reader is given its labels. */
  public void display(Scene next, double factor) {
    Dimension before = getPreferredSize();
    scene = next;
    fit = factor;
    getAccessibleContext()
        .setAccessibleDescription(
            scene.labels().stream().map(Scene.Label::text).collect(Collectors.joining(", ")));
    if (!getPreferredSize().equals(before)) {
      revalidate();
    }
    repaint();
  }

  public Point2D inScene(Point point) {
    AffineTransform placing = placing();
    return new Point2D.Double(
        (point.x - placing.getTranslateX()) / placing.getScaleX(),
        (point.y - placing.getTranslateY()) / placing.getScaleY());
  }

  public void bringIntoSight(Rectangle2D area) {
    scrollRectToVisible(placing().createTransformedShape(area).getBounds());
  }

  @Override
  public Dimension getPreferredSize() {
    double scale = zoom() * fit;
    return new Dimension((int) (scene.width() * scale), (int) (scene.height() * scale));
  }

  @Override
  public String getToolTipText(MouseEvent event) {
    return scene
        .tipAt(inScene(event.getPoint()))
        .map(tip -> PlainText.lines(tip.lines().toList()))
        .orElse(null);
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    Graphics2D g = (Graphics2D) graphics.create();
    g.transform(placing());
    ScenePainter.paint(scene, g);
    g.dispose();
  }

  private AffineTransform placing() {
    Dimension size = getPreferredSize();
    int x = isCentred ? Math.max(0, getWidth() - size.width) / 2 : 0;
    int y = isCentred ? Math.max(0, getHeight() - size.height) / 2 : 0;
    return new AffineTransform(zoom() * fit, 0, 0, zoom() * fit, x, y);
  }
}
