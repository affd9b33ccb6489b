package edison.app.workbench.layout;

import com.formdev.flatlaf.util.UIScale;
import edison.app.workbench.layout.Edge.Side;
import edison.app.workbench.look.Widgets;
import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.Point;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.function.Consumer;
import javax.swing.JPanel;
import javax.swing.UIManager;

/** The line between a pane and the main area, moved by the mouse or the arrow keys. */
final class Divider extends JPanel {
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
    g.setColor(UIManager.getColor(hasFocus() ? "Component.accentColor" : "Workbench.borderColor"));
    int line = UIScale.scale(hasFocus() ? 3 : 1);
    switch (side) {
      case LEFT -> g.fillRect(getWidth() - line, 0, line, getHeight());
      case RIGHT -> g.fillRect(0, 0, line, getHeight());
      case BOTTOM -> g.fillRect(0, 0, getWidth(), line);
    }
  }
}
