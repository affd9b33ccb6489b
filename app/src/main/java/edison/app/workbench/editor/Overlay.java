package edison.app.workbench.editor;

import com.formdev.flatlaf.ui.FlatUIUtils;
import com.formdev.flatlaf.util.ColorFunctions;
import com.formdev.flatlaf.util.UIScale;
import edison.app.workbench.document.LineMark;
import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.source.Span;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import javax.swing.UIManager;
import javax.swing.text.Position;

/** What is drawn over a text: wavy lines under mistakes, matching words, and a run's marks. */
final class Overlay {
  private static final float LINE_TINT = 0.14f;
  private static final float WORD_TINT = 0.18f;

  /** A diagnostic that moves with the text until the next analysis replaces it. */
  record Underline(Position start, Position end, Diagnostic diagnostic) {}

  private final CodeArea area;
  private List<Underline> underlines = List.of();
  private List<Span> matchingWords = List.of();
  private List<Span> found = List.of();
  private List<LineMark> marks = List.of();

  private IntFunction<List<String>> values = index -> List.of();

  Overlay(CodeArea area) {
    this.area = area;
  }

  List<Underline> underlines() {
    return underlines;
  }

  void setMistakes(List<Diagnostic> diagnostics) {
    underlines =
        diagnostics.stream()
            .map(
                each ->
                    new Underline(
                        area.track(each.span().start()), area.track(each.span().end()), each))
            .toList();
    area.repaint();
  }

  void setMatchingWords(List<Span> words) {
    if (!words.equals(matchingWords)) {
      matchingWords = words;
      area.repaint();
    }
  }

  /** The matches of a search. */
  void setFound(List<Span> matches) {
    if (!matches.equals(found)) {
      found = matches;
      area.repaint();
    }
  }

  List<LineMark> marks() {
    return marks;
  }

  void setMarks(List<LineMark> newMarks) {
    if (!newMarks.equals(marks)) {
      marks = newMarks;
      area.repaint();
    }
  }

  void setValues(IntFunction<List<String>> source) {
    values = source;
  }

  /** What the name at an index holds in the debugger; a line for each of its variables. */
  List<String> valuesAt(int index) {
    return values.apply(index);
  }

  /** The matches lie beneath the text and its selection. */
  void paintFound(Graphics g) {
    if (found.isEmpty()) {
      return;
    }
    g.setColor(area.getMarkAllHighlightColor());
    for (Span part : area.visibleParts()) {
      int lastColoured = area.lineSpan(area.lineAt(part.start())).start() + Tokens.COLOURED_COLUMNS;
      for (Span match : found) {
        if (match.start() <= Math.min(part.end(), lastColoured) && match.end() > part.start()) {
          boxOf(Math.max(match.start(), part.start()), match.end())
              .ifPresent(box -> g.fillRect(box.x, box.y, box.width, box.height));
        }
      }
    }
  }

  void paint(Graphics graphics) {
    if (underlines.isEmpty() && matchingWords.isEmpty() && marks.isEmpty()) {
      return;
    }
    Graphics2D g = (Graphics2D) graphics.create();
    FlatUIUtils.setRenderingHints(g);
    Span sight = area.visibleSpan();
    g.setColor(ColorFunctions.fade(UIManager.getColor("Editor.standardName"), WORD_TINT));
    matchingWords.forEach(word -> boxOf(word.start(), word.end()).ifPresent(g::fill));
    // Placing an index takes as long as its line is, so only what can be seen is placed.
    for (Span part : area.visibleParts()) {
      for (Underline underline : underlines) {
        int start = underline.start().getOffset();
        if (start <= part.end()
            && underline.end().getOffset() >= part.start()
            && area.lineAt(start) == area.lineAt(part.start())) {
          paintUnderline(g, underline, part);
        }
      }
    }
    List<LineMark> inSight =
        marks.stream().filter(mark -> sight.touches(area.lineSpan(mark.line()).start())).toList();
    inSight.forEach(mark -> paintPlace(g, mark));
    inSight.stream()
        .filter(mark -> mark.badge().isEmpty())
        .collect(Collectors.groupingBy(LineMark::line))
        .forEach(
            (line, onLine) ->
                area.placeOf(area.lineSpan(line).end())
                    .ifPresent(end -> paintMarks(g, end, onLine)));
    g.dispose();
  }

  /** The box around a part of the text, or around its first line. */
  private Optional<Rectangle> boxOf(int start, int end) {
    int lineEnd = area.lineSpan(area.lineAt(start)).end();
    return area.placeOf(start)
        .flatMap(
            first ->
                area.placeOf(Math.min(end, lineEnd))
                    .map(last -> new Rectangle(first.x, first.y, last.x - first.x, first.height)));
  }

  private void paintUnderline(Graphics2D g, Underline underline, Span visible) {
    boolean error = underline.diagnostic().isError();
    g.setColor(UIManager.getColor(error ? "Editor.errorColor" : "Editor.warningColor"));
    g.setStroke(new BasicStroke(UIScale.scale(1.1f)));
    boxOf(
            Math.max(underline.start().getOffset(), visible.start()),
            Math.min(underline.end().getOffset(), visible.end()))
        .map(Overlay::wave)
        .ifPresent(g::draw);
  }

  private static Path2D wave(Rectangle box) {
    float step = UIScale.scale(2f);
    float bottom = box.y + box.height - step / 2;
    Path2D wave = new Path2D.Float();
    wave.moveTo(box.x, bottom);
    for (int i = 1; i <= Math.max(4, box.width / step); i++) {
      wave.lineTo(box.x + i * step, bottom - (i % 2) * step);
    }
    return wave;
  }

  /** The chosen process has its line tinted and its statement framed; others', underlined. */
  private void paintPlace(Graphics2D g, LineMark mark) {
    if (mark.badge().isEmpty()) {
      return;
    }
    Color colour = UIManager.getColor(mark.colourKey());
    if (mark.strong() && marks.stream().noneMatch(other -> tintsInstead(other, mark))) {
      g.setColor(ColorFunctions.fade(colour, LINE_TINT));
      area.placeOf(area.lineSpan(mark.line()).start())
          .ifPresent(row -> g.fillRect(0, row.y, area.getWidth(), row.height));
    }
    g.setColor(colour);
    g.setStroke(new BasicStroke(UIScale.scale(1f)));
    int pad = UIScale.scale(2);
    mark.badge()
        .flatMap(LineMark.Badge::statement)
        .flatMap(statement -> boxOf(statement.start(), statement.end()))
        .ifPresent(
            box -> {
              int bottom = box.y + box.height - 1;
              if (mark.strong()) {
                g.drawRoundRect(
                    box.x - pad, box.y, box.width + 2 * pad, box.height - 1, 3 * pad, 3 * pad);
              } else {
                g.drawLine(box.x, bottom, box.x + box.width, bottom);
              }
            });
  }

  private static boolean tintsInstead(LineMark remark, LineMark place) {
    return remark.strong() && remark.badge().isEmpty() && remark.line() == place.line();
  }

  // The labels follow the line's end, or keep to the right edge if that would put them out of
  // sight.
  private void paintMarks(Graphics2D g, Rectangle lineEnd, List<LineMark> onLine) {
    Font font = UIManager.getFont("small.font");
    g.setFont(font);
    FontMetrics metrics = area.getFontMetrics(font);
    int padding = UIScale.scale(6);
    int gap = UIScale.scale(3);
    int total =
        onLine.stream()
            .mapToInt(mark -> metrics.stringWidth(mark.label()) + 2 * padding + gap)
            .sum();
    Rectangle sight = area.getVisibleRect();
    int latest = Math.max(sight.x + sight.width * 2 / 3, sight.x + sight.width - total);
    int x = Math.min(lineEnd.x + 2 * padding, latest);
    if (x < lineEnd.x) {
      // Scraps of the text would show between the labels.
      g.setColor(area.getBackground());
      g.fillRect(x - padding, lineEnd.y, area.getWidth(), lineEnd.height);
    }
    Optional<LineMark> strong = onLine.stream().filter(LineMark::strong).findFirst();
    if (strong.isPresent()) {
      g.setColor(ColorFunctions.fade(UIManager.getColor(strong.get().colourKey()), LINE_TINT));
      g.fillRect(0, lineEnd.y, area.getWidth(), lineEnd.height);
    }
    int baseline = lineEnd.y + (lineEnd.height - metrics.getHeight()) / 2 + metrics.getAscent();
    for (LineMark mark : onLine) {
      int width = metrics.stringWidth(mark.label()) + 2 * padding;
      g.setColor(UIManager.getColor(mark.colourKey()));
      g.fillRoundRect(x, lineEnd.y + 1, width, lineEnd.height - 2, 2 * padding, 2 * padding);
      g.setColor(area.getBackground());
      FlatUIUtils.drawString(area, g, mark.label(), x + padding, baseline);
      x += width + gap;
    }
  }
}
