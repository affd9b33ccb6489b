package edison.app.workbench.layout;

import com.formdev.flatlaf.util.UIScale;
import edison.app.workbench.layout.Edge.Side;
import edison.app.workbench.look.Widgets;
import edison.app.workbench.settings.Setting;
import edison.app.workbench.settings.Settings;
import java.awt.Component;
import java.awt.Container;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.LayoutManager;
import java.awt.Point;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Locale;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.UIManager;

/**
 * A pane along one side of a main area. It can be resized and hidden, remembers both, and keeps its
 * size while the window changes, as far as the main area can spare it.
 */
public final class Edge {
  private static final int SMALLEST = 80;
  private static final int DIVIDER = 5;

  /** The sides, each with the greatest share of the space that a pane there may take. */
  public enum Side {
    LEFT(0.4),
    RIGHT(0.7),
    BOTTOM(0.85);

    private final double greatestShare;

    Side(double greatestShare) {
      this.greatestShare = greatestShare;
    }
  }

  private final Side side;
  private final JComponent pane;
  private final JComponent main;
  private final Divider divider;
  private final Settings settings;
  private final Setting<Integer> size;
  private final Setting<Boolean> shown;
  private final double usualShare;
  private final JPanel panel = new JPanel(new Division());
  private Runnable onShown = () -> {};
  private int leastOfMain;
  private boolean makingWay;

  /** Until the user resizes it, the pane takes {@code usualShare} of the space. */
  public Edge(
      String name,
      Side side,
      double usualShare,
      JComponent pane,
      JComponent main,
      Settings settings) {

    this.side = side;
    this.usualShare = usualShare;
    this.pane = pane;
    this.main = main;
    this.settings = settings;
    String key = "layout." + name.toLowerCase(Locale.ROOT).replace(' ', '-');
    size = Setting.number(key + ".size", 0);
    shown = Setting.flag(key + ".shown", true);
    divider = Widgets.named(name + " divider", new Divider(side, this::dragTo));
    panel.add(main);
    panel.add(divider);
    panel.add(pane);
    pane.putClientProperty(Edge.class, this);
    pane.setVisible(isShown());
    divider.setVisible(isShown());
  }

  /** Shows every hidden pane that a view lies in. */
  static void reveal(Component view) {
    for (Component part = view; part instanceof JComponent pane; part = part.getParent()) {
      if (pane.getClientProperty(Edge.class) instanceof Edge edge && !edge.isShown()) {
        edge.setShown(true);
      }
    }
  }

  public JComponent component() {
    return panel;
  }

  public boolean isShown() {
    return settings.get(shown) && !makingWay;
  }

  public void setShown(boolean visible) {
    settings.set(shown, visible);
    setMakingWay(false);
  }

  /** Hides the pane for a while, without changing what is remembered. */
  public void setMakingWay(boolean away) {
    makingWay = away;
    pane.setVisible(isShown());
    divider.setVisible(isShown());
    onShown.run();
  }

  /** Sets the one listener that hears when the pane is shown or hidden. */
  public void onShown(Runnable listener) {
    onShown = listener;
  }

  /** Keeps so many pixels, whatever the zoom, for the main area, unless the window is too small. */
  public Edge leavingMain(int pixels) {
    leastOfMain = pixels;
    return this;
  }

  /** Shows the pane at its usual size. */
  public void reset() {
    settings.set(size, 0);

    setShown(true);
    panel.revalidate();
  }

  private void dragTo(Point corner) {
    int thickness = UIScale.scale(DIVIDER);
    int pixels =
        switch (side) {
          case LEFT -> corner.x;
          case RIGHT -> panel.getWidth() - corner.x - thickness;
          case BOTTOM -> panel.getHeight() - corner.y - thickness;
        };
    settings.set(size, Math.max(SMALLEST, UIScale.unscale(pixels)));

    panel.revalidate();
  }

  private int extent(int space) {
    int chosen = settings.get(size);
    double wanted = chosen > 0 ? UIScale.scale(chosen) : space * usualShare;
    int spare =
        Math.max(
            space / 4, space - Math.round(UIScale.scale(leastOfMain) / UIScale.getZoomFactor()));
    return (int) Math.min(Math.min(wanted, spare), space * side.greatestShare);
  }

  private final class Division implements LayoutManager {
    @Override
    public void layoutContainer(Container parent) {
      int width = parent.getWidth();
      int height = parent.getHeight();
      int extent = pane.isVisible() ? extent(side == Side.BOTTOM ? height : width) : 0;
      int gap = pane.isVisible() ? UIScale.scale(DIVIDER) : 0;
      switch (side) {
        case LEFT -> {
          pane.setBounds(0, 0, extent, height);
          divider.setBounds(extent, 0, gap, height);
          main.setBounds(extent + gap, 0, width - extent - gap, height);
        }
        case RIGHT -> {
          main.setBounds(0, 0, width - extent - gap, height);
          divider.setBounds(width - extent - gap, 0, gap, height);
          pane.setBounds(width - extent, 0, extent, height);
        }
        case BOTTOM -> {
          main.setBounds(0, 0, width, height - extent - gap);
          divider.setBounds(0, height - extent - gap, width, gap);
          pane.setBounds(0, height - extent, width, extent);
        }
      }
    }

    @Override
    public Dimension preferredLayoutSize(Container parent) {
      return minimumLayoutSize(parent);
    }

    @Override
    public Dimension minimumLayoutSize(Container parent) {
      return UIScale.scale(new Dimension(SMALLEST, SMALLEST));
    }

    @Override
    public void addLayoutComponent(String name, Component child) {}

    @Override
    public void removeLayoutComponent(Component child) {}
  }

  /** The line between a pane and the main area, moved by the mouse or the arrow keys. */
  private static final class Divider extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final int KEY_STEP = 24;

    private final Side side;
    private final transient Consumer<Point> onMove;

    Divider(Side side, Consumer<Point> onMove) {
      this.side = side;
      this.onMove = onMove;
      setFocusable(true);
      setCursor(
          Cursor.getPredefinedCursor(
              side == Side.BOTTOM ? Cursor.N_RESIZE_CURSOR : Cursor.E_RESIZE_CURSOR));
      addMouseMotionListener(
          new MouseAdapter() {
            @Override
            public void mouseDragged(MouseEvent event) {
              moveBy(event.getX() - getWidth() / 2, event.getY() - getHeight() / 2);
            }
          });
      addFocusListener(
          new FocusAdapter() {
            @Override
            public void focusGained(FocusEvent event) {
              repaint();
            }

            @Override
            public void focusLost(FocusEvent event) {
              repaint();
            }
          });
      Widgets.onKey(this, KeyEvent.VK_LEFT, 0, () -> moveBy(-UIScale.scale(KEY_STEP), 0));
      Widgets.onKey(this, KeyEvent.VK_RIGHT, 0, () -> moveBy(UIScale.scale(KEY_STEP), 0));
      Widgets.onKey(this, KeyEvent.VK_UP, 0, () -> moveBy(0, -UIScale.scale(KEY_STEP)));
      Widgets.onKey(this, KeyEvent.VK_DOWN, 0, () -> moveBy(0, UIScale.scale(KEY_STEP)));
    }

    private void moveBy(int right, int down) {
      onMove.accept(new Point(getX() + right, getY() + down));
    }

    @Override
    protected void paintComponent(Graphics g) {
      super.paintComponent(g);
      g.setColor(
          UIManager.getColor(hasFocus() ? "Component.accentColor" : "Workbench.borderColor"));
      int line = UIScale.scale(hasFocus() ? 3 : 1);
      switch (side) {
        case LEFT -> g.fillRect(getWidth() - line, 0, line, getHeight());
        case RIGHT -> g.fillRect(0, 0, line, getHeight());
        case BOTTOM -> g.fillRect(0, 0, getWidth(), line);
      }
    }
  }
}
