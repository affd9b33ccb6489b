package edison.panel.front;

import edison.panel.machine.MachineThread;
import edison.panel.machine.Snapshot;
import edison.panel.swing.Lettering;
import edison.panel.swing.WhileShowing;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.MouseEvent;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Optional;
import javax.swing.JPanel;
import javax.swing.ToolTipManager;

/** A console after the PDP-11/70's. It keeps its proportions, centred in the space that it gets. */
public final class FrontPanel extends JPanel {
  /** Its width divided by its height. */
  public static final double PROPORTION = Plan.WIDTH / Plan.HEIGHT;

  private static final long serialVersionUID = 1;
  private static final int USUAL_WIDTH = 560;
  private static final Color FOCUS = new Color(0x5b8def);
  private static final String INSTRUCTIONS =
      "Type an octal number, then L to load it as the address, D to deposit, E to examine or S to"
          + " start. The arrow keys and Space work each switch.";

  private final transient MachineThread machine;
  private final transient Hand hand;
  private final transient Keyboard keyboard;
  private transient Optional<Picture> picture = Optional.empty();
  private transient Snapshot shown;

  public FrontPanel(MachineThread machine) {
    this.machine = machine;
    shown = machine.snapshot();
    hand = new Hand(machine, this::toPlan);
    keyboard = new Keyboard(machine, this::redraw);
    setName("Front panel");
    getAccessibleContext().setAccessibleName(getName());
    getAccessibleContext().setAccessibleDescription(INSTRUCTIONS);
    setFocusable(true);
    addMouseListener(hand);
    addMouseMotionListener(hand);
    addKeyListener(keyboard);
    addFocusListener(
        new FocusListener() {
          @Override
          public void focusGained(FocusEvent event) {
            repaint();
          }

          @Override
          public void focusLost(FocusEvent event) {
            keyboard.letGo();
            repaint();
          }
        });
    ToolTipManager.sharedInstance().registerComponent(this);
    WhileShowing.follow(machine, this, this::refresh);
  }

  @Override
  public Dimension getPreferredSize() {
    int width = Lettering.scaled(USUAL_WIDTH);
    return isPreferredSizeSet()
        ? super.getPreferredSize()
        : new Dimension(width, (int) (width / PROPORTION));
  }

  @Override
  public String getToolTipText(MouseEvent event) {
    Point2D point = toPlan(event.getPoint());
    return hand.partAt(point)
        .map(part -> Tips.of(part, shown.switches()))
        .or(() -> Tips.ofLampAt(point, shown))
        .orElse(null);
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    if (!isShowing()) {
      shown = machine.snapshot();
    }
    Graphics2D g = (Graphics2D) graphics.create();
    g.transform(placing());
    AffineTransform toPixels = g.getTransform();
    double scale = toPixels.getScaleX();
    if (scale * Plan.HEIGHT >= 1) {
      if (picture.filter(kept -> kept.scale() == scale).isEmpty()) {
        picture = Optional.of(new Picture(scale));
      }
      g.setTransform(
          AffineTransform.getTranslateInstance(
              Math.rint(toPixels.getTranslateX()), Math.rint(toPixels.getTranslateY())));
      picture.get().paint(g, shown.switches(), shown.lamps());
    }
    g.dispose();
    if (isFocusOwner()) {
      paintFocus(Lettering.smooth(graphics));
    }
  }

  /** Where a point of the plan lies in this component. */
  AffineTransform placing() {
    double scale = Math.min(getWidth() / Plan.WIDTH, getHeight() / Plan.HEIGHT);
    double left = (getWidth() - scale * Plan.WIDTH) / 2;
    double top = (getHeight() - scale * Plan.HEIGHT) / 2;
    return new AffineTransform(scale, 0, 0, scale, left, top);
  }

  private Point2D toPlan(Point2D point) {
    AffineTransform placing = placing();
    return new Point2D.Double(
        (point.getX() - placing.getTranslateX()) / placing.getScaleX(),
        (point.getY() - placing.getTranslateY()) / placing.getScaleY());
  }

  private void paintFocus(Graphics2D g) {
    g.transform(placing());
    g.setColor(FOCUS);
    g.setStroke(new BasicStroke(3.5f));
    g.draw(new RoundRectangle2D.Double(2, 2, Plan.WIDTH - 4, Plan.HEIGHT - 4, 28, 28));
    keyboard.selected().ifPresent(part -> g.draw(ringAround(part.bounds())));
    g.dispose();
  }

  private static RoundRectangle2D ringAround(Rectangle2D box) {
    return new RoundRectangle2D.Double(
        box.getX() - 2, box.getY() - 2, box.getWidth() + 4, box.getHeight() + 4, 12, 12);
  }

  private void refresh() {
    Snapshot before = shown;
    shown = machine.snapshot();
    if (!shown.switches().equals(before.switches())) {
      redraw();
    } else {
      Light.changeBetween(before.lamps(), shown.lamps())
          .ifPresent(area -> repaint(placing().createTransformedShape(area).getBounds()));
    }
  }

  private void redraw() {
    getAccessibleContext()
        .setAccessibleDescription(
            keyboard.selected().map(part -> part.describe(shown.switches())).orElse(INSTRUCTIONS));
    repaint();
  }
}
