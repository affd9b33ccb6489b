package edison.app.workbench.diskettes;

import com.formdev.flatlaf.util.ColorFunctions;
import com.formdev.flatlaf.util.UIScale;
import edison.app.workbench.look.Widgets;
import edison.panel.swing.Lettering;
import edison.vm.diskette.FileName;
import edison.vm.diskette.Geometry;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Shape;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Ellipse2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import javax.swing.JPanel;
import javax.swing.ToolTipManager;
import javax.swing.UIManager;

/** A diskette in its jacket, with each file's pages in a colour. The chosen files stand out. */
final class DiskettePicture extends JPanel {
  private static final long serialVersionUID = 1;
  private static final int FILE_COLOURS = 7;

  /** Half the jacket's side, in radii of the disk. */
  private static final double JACKET = 1.06;

  private transient List<PageUse> uses = List.of();
  private transient List<FileName> chosen = List.of();
  private int marked;

  /** The consumer hears of the page that the user points at, or moves to with the arrow keys. */
  DiskettePicture(IntConsumer pointedAt) {
    Widgets.named("Pages of the diskette", this);
    setOpaque(false);
    setFocusable(true);
    ToolTipManager.sharedInstance().registerComponent(this);
    addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            requestFocusInWindow();
            pageAt(event.getPoint()).ifPresent(pointedAt);
          }
        });
    addFocusListener(
        new FocusListener() {
          @Override
          public void focusGained(FocusEvent event) {
            repaint();
          }

          @Override
          public void focusLost(FocusEvent event) {
            repaint();
          }
        });
    Map.of(
            KeyEvent.VK_LEFT,
            -1,
            KeyEvent.VK_RIGHT,
            1,
            KeyEvent.VK_UP,
            -PageRings.PAGES_IN_A_RING,
            KeyEvent.VK_DOWN,
            PageRings.PAGES_IN_A_RING)
        .forEach(
            (key, step) ->
                Widgets.onKey(
                    this,
                    key,
                    0,
                    () -> pointedAt.accept(Math.floorMod(marked + step, Geometry.LAST_PAGE + 1))));
  }

  void display(List<PageUse> newUses, List<FileName> newChosen, int page) {
    uses = newUses;
    chosen = newChosen;
    marked = page;
    getAccessibleContext().setAccessibleDescription(describe(page));
    repaint();
  }

  @Override
  public String getToolTipText(MouseEvent event) {
    OptionalInt page = pageAt(event.getPoint());
    return page.isPresent() ? describe(page.getAsInt()) : null;
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = Lettering.smooth(graphics);
    g.translate(getWidth() / 2.0, getHeight() / 2.0);
    g.scale(radius(), radius());
    float pixel = (float) (UIScale.scale(1f) / radius());
    Shape jacket = new RoundRectangle2D.Double(-JACKET, -JACKET, 2 * JACKET, 2 * JACKET, 0.1, 0.1);
    g.setColor(colour("jacketColor"));
    g.fill(jacket);
    g.setColor(colour("surfaceColor"));
    g.fill(disc(0, 0, 1));
    for (int page = 0; page < uses.size(); page++) {
      g.setColor(colourOf(uses.get(page)));
      g.fill(PageRings.outline(page));
    }
    g.setColor(colour("surfaceColor"));
    g.setStroke(new BasicStroke(pixel));
    for (int page = 0; page < uses.size(); page++) {
      g.draw(PageRings.outline(page));
    }
    paintHoles(g);
    g.setStroke(new BasicStroke(2 * pixel, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    g.setColor(colour("markColor"));
    g.draw(PageRings.outline(marked));
    if (isFocusOwner()) {
      g.setColor(UIManager.getColor("Component.focusedBorderColor"));
      g.draw(jacket);
    }
    g.dispose();
  }

  private void paintHoles(Graphics2D g) {
    g.setColor(colour("jacketColor"));
    g.fill(disc(0, 0, PageRings.INNERMOST - 0.035));
    g.setColor(colour("hubColor"));
    g.fill(disc(0, 0, 0.23));
    g.setColor(getParent().getBackground());
    g.fill(disc(0, 0, 0.19));
    g.fill(disc(0.06, -0.27, 0.02));
  }

  private Color colourOf(PageUse use) {
    if (use instanceof PageUse.InFile page) {
      Color own = colour("fileColor" + (page.fileNumber() % FILE_COLOURS));
      boolean standsOut = chosen.isEmpty() || chosen.contains(page.file().name());
      return standsOut ? own : ColorFunctions.mix(own, colour("surfaceColor"), 0.4f);
    }
    return switch ((PageUse.Other) use) {
      case UNUSED, FREE -> colour("freeColor");
      case DIRECTORY -> colour("directoryColor");
      case KERNEL -> colour("kernelColor");
      case SYSTEM -> colour("systemColor");
      case LOST -> colour("lostColor");
    };
  }

  private String describe(int page) {
    return "Page " + page + ": " + uses.get(page).description();
  }

  private OptionalInt pageAt(Point point) {
    return PageRings.pageAt(
        (point.x - getWidth() / 2.0) / radius(), (point.y - getHeight() / 2.0) / radius());
  }

  private double radius() {
    return Math.max(1, Math.min(getWidth(), getHeight()) / 2.0 - UIScale.scale(2)) / JACKET;
  }

  private static Color colour(String key) {
    return UIManager.getColor("Diskette." + key);
  }

  private static Shape disc(double x, double y, double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }
}
