package edison.compiler.editing;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import edison.compiler.source.TextEdit;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The edits that carry out the advice of a diagnostic, under a title for a menu. */
public record QuickFix(String title, Diagnostic diagnostic, List<TextEdit> edits) {
  /** The fixes for the lines of a span, those for the span itself first. */
  public static List<QuickFix> near(Analysis analysis, Span span) {
    SourceText source = analysis.source();
    Span lines =
        source.lineSpan(source.line(span.start())).to(source.lineSpan(source.line(span.end())));
    return analysis.diagnostics().stream()
        .filter(diagnostic -> !diagnostic.fix().isEmpty() && concerns(diagnostic, lines))
        .sorted(Comparator.comparing(diagnostic -> !concerns(diagnostic, span)))
        .map(diagnostic -> of(diagnostic, source))
        .toList();
  }

  private static QuickFix of(Diagnostic diagnostic, SourceText source) {
    List<TextEdit> edits =
        diagnostic.fix().stream().map(edit -> spaced(edit, source.text())).toList();
    return new QuickFix(titleOf(edits, source), diagnostic, edits);
  }

  /** Keeps words apart, as when 'mod' takes the place of a sign that needed no spaces. */
  private static TextEdit spaced(TextEdit edit, String text) {
    String before = text.substring(Math.max(0, edit.span().start() - 1), edit.span().start());
    String after =
        text.substring(edit.span().end(), Math.min(text.length(), edit.span().end() + 1));
    String middle = gap(before, edit.text().isEmpty() ? after : edit.text()) + edit.text();
    return new TextEdit(edit.span(), middle + gap(middle, after));
  }

  private static String gap(String left, String right) {
    boolean joins =
        !left.isEmpty()
            && !right.isEmpty()
            && Character.isLetterOrDigit(left.charAt(left.length() - 1))
            && Character.isLetterOrDigit(right.charAt(0));
    return joins ? " " : "";
  }

  private static boolean concerns(Diagnostic diagnostic, Span part) {
    return Stream.concat(
            Stream.of(diagnostic.span()), diagnostic.fix().stream().map(TextEdit::span))
        .anyMatch(place -> place.start() <= part.end() && part.start() <= place.end());
  }

  private static String titleOf(List<TextEdit> edits, SourceText source) {
    Span whole = edits.get(0).span().to(edits.get(edits.size() - 1).span());
    String changed = TextEdit.apply(edits, source.text());
    int end = whole.end() + changed.length() - source.text().length();
    String before = oneLine(source.text(whole));
    String after = oneLine(changed.substring(whole.start(), end));
    if (before.equals(after)) {
      return "Mend the indentation";
    } else if (after.isEmpty()) {
      return "Remove " + quoted(before);
    }
    return (before.isEmpty() ? "Insert " : "Change to ") + quoted(after);
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\s+", " ").strip();
  }

  private static String quoted(String text) {
    return text.contains("'") ? text : "'" + text + "'";
  }
}
