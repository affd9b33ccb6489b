package edison.app.workbench.editor;

import com.formdev.flatlaf.util.UIScale;
import edison.app.workbench.analysis.Indentation;
import edison.app.workbench.look.Icons;
import edison.app.workbench.look.Widgets;
import edison.compiler.source.Span;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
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
  private final transient List<Position> breakpoints = new ArrayList<>();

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
    return breakpoints.stream().map(this::lineOf).collect(Collectors.toCollection(TreeSet::new));
  }

  // Tracking the line's first symbol keeps the breakpoint on it when lines are put in before.
  void toggle(int line) {
    if (!breakpoints.removeIf(breakpoint -> lineOf(breakpoint) == line)) {
      Span span = area.lineSpan(line);
      int indent = new Indentation(area.syntax(), area.getText()).ofLineAt(span.start()).length();
      breakpoints.add(area.track(span.start() + indent));
    }
    changed();
  }

  void clear() {
    breakpoints.clear();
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
