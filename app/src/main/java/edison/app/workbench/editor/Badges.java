package edison.app.workbench.editor;

import com.formdev.flatlaf.ui.FlatUIUtils;
import com.formdev.flatlaf.util.UIScale;
import edison.app.workbench.document.LineMark;
import edison.app.workbench.look.PlainText;
import edison.app.workbench.look.Widgets;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.JPanel;
import javax.swing.ToolTipManager;
import javax.swing.UIManager;

/**
 * The strip of the gutter that shows where each process is. A few processes have a column each;
 * more close up, in the same order. It takes no room while nothing is debugged.
 */
final class Badges extends JPanel {
  private static final long serialVersionUID = 1L;

  /** More would take the room of the text. */
  private static final int MOST_COLUMNS = 5;

  private static final int CROWDED_COLUMNS = 3;
  private static final float FONT_SHARE = 0.8f;

  private final CodeArea area;
  private transient List<LineMark> marks = List.of();

  Badges(CodeArea area) {
    this.area = area;
    setOpaque(false);
    Widgets.named("Process badges", this);
    ToolTipManager.sharedInstance().registerComponent(this);
  }

  void display(List<LineMark> all) {
    marks =
        all.stream()
            .filter(mark -> mark.badge().isPresent())
            .sorted(Comparator.comparingInt(mark -> mark.badge().orElseThrow().rank()))
            .toList();
    revalidate();
    repaint();
  }

  @Override
  public Dimension getPreferredSize() {
    return new Dimension(columns() * columnWidth(), area.getHeight());
  }

  @Override
  public String getToolTipText(MouseEvent event) {
    int line = area.lineAt(area.viewToModel2D(new Point(0, event.getY())));
    List<String> names =
        marks.stream().filter(mark -> mark.line() == line).map(LineMark::label).toList();
    return names.isEmpty() ? null : PlainText.lines(names);
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    FlatUIUtils.setRenderingHints(g);
    g.setFont(badgeFont());
    marks.stream()
        .collect(Collectors.groupingBy(LineMark::line))
        .forEach(
            (line, onLine) ->
                area.placeOf(area.lineSpan(line).start())
                    .ifPresent(row -> paintRow(g, row, onLine)));
    g.dispose();
  }

  private void paintRow(Graphics2D g, Rectangle row, List<LineMark> onLine) {
    int width = columnWidth();
    int shown = onLine.size() > columns() ? columns() - 1 : onLine.size();
    for (int index = 0; index < shown; index++) {
      LineMark mark = onLine.get(index);
      int column = marks.size() > MOST_COLUMNS ? index : marks.indexOf(mark);
      Rectangle cell = new Rectangle(column * width, row.y, width, row.height);
      paintBadge(g, cell, initials(mark), mark.colourKey());
    }
    if (shown < onLine.size()) {
      Rectangle cell = new Rectangle(shown * width, row.y, width, row.height);
      int rest = onLine.size() - shown;
      paintBadge(g, cell, rest < 100 ? "+" + rest : "…", "Actions.Grey");
    }
  }

  private void paintBadge(Graphics2D g, Rectangle cell, String text, String colourKey) {
    int gap = UIScale.scale(2);
    FontMetrics metrics = getFontMetrics(g.getFont());
    g.setColor(UIManager.getColor(colourKey));
    g.fillRoundRect(cell.x, cell.y + 1, cell.width - gap, cell.height - 2, 4 * gap, 4 * gap);
    g.setColor(area.getBackground());
    FlatUIUtils.drawString(
        this,
        g,
        text,
        cell.x + (cell.width - gap - metrics.stringWidth(text)) / 2,
        cell.y + (cell.height - metrics.getHeight()) / 2 + metrics.getAscent());
  }

  private int columns() {
    return marks.size() > MOST_COLUMNS ? CROWDED_COLUMNS : marks.size();
  }

  private int columnWidth() {
    int longest = marks.stream().mapToInt(mark -> initials(mark).length()).max().orElse(0);
    int counter = marks.size() > MOST_COLUMNS ? Math.min(3, ("+" + marks.size()).length()) : 0;
    return Math.max(longest, counter) * getFontMetrics(badgeFont()).charWidth('0')
        + UIScale.scale(6);
  }

  private Font badgeFont() {
    return area.getFont().deriveFont(area.getFont().getSize2D() * FONT_SHARE);
  }

  private static String initials(LineMark mark) {
    return mark.badge().orElseThrow().initials();
  }
}
