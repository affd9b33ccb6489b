package edison.app.workbench.editor;

import com.formdev.flatlaf.util.UIScale;
import edison.app.workbench.look.Icons;
import edison.app.workbench.look.Widgets;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Point;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.swing.Icon;
import javax.swing.JPanel;
import javax.swing.text.Position;

/**
 * The strip left of the line numbers. It shows breakpoints and mistakes; a click sets a breakpoint.
 */
final class Margin extends JPanel {
  private static final long serialVersionUID = 1L;
  private static final int WIDTH_AT_NORMAL_ZOOM = 20;
  private static final Icon BREAKPOINT = Icons.BREAKPOINT.icon();
  private static final Icon ERROR_SIGN = Icons.ERROR.icon();
  private static final Icon WARNING_SIGN = Icons.WARNING.icon();

  private final CodeArea area;
  private final transient Runnable onChange;

  Margin(CodeArea area, Runnable onChange) {
    this.area = area;
    this.onChange = onChange;
    setOpaque(false);
    setToolTipText("Click to set or remove a breakpoint");
    Widgets.named("Breakpoints", this);
    Widgets.onPress(
        this, event -> toggle(area.lineAt(area.viewToModel2D(new Point(0, event.getY())))));
  }

  Set<Integer> breakpointLines() {
    return area.breakpoints().lines();
  }

  void toggle(int line) {
    area.breakpoints().toggle(line);
    changed();
  }

  void clear() {
    area.breakpoints().setLines(List.of());
    changed();
  }

  @Override
  public Dimension getPreferredSize() {
    return new Dimension(UIScale.scale(WIDTH_AT_NORMAL_ZOOM), area.getHeight());
  }

  @Override
  protected void paintComponent(Graphics g) {
    Map<Integer, Icon> signs = new HashMap<>();
    for (Overlay.Underline underline : area.overlay().underlines()) {
      if (underline.diagnostic().isError()) {
        signs.put(lineOf(underline.start()), ERROR_SIGN);
      } else {
        signs.putIfAbsent(lineOf(underline.start()), WARNING_SIGN);
      }
    }
    breakpointLines().forEach(line -> signs.put(line, BREAKPOINT));
    signs.forEach((line, sign) -> paintSign(g, line, sign));
  }

  private void paintSign(Graphics g, int line, Icon sign) {
    int x = (getWidth() - sign.getIconWidth()) / 2;
    area.placeOf(area.lineSpan(line).start())
        .ifPresent(
            row -> sign.paintIcon(this, g, x, row.y + (row.height - sign.getIconHeight()) / 2));
  }

  private int lineOf(Position position) {
    return area.lineAt(position.getOffset());
  }

  private void changed() {
    repaint();
    onChange.run();
  }
}
