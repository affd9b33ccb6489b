package edison.compiler.diagnostic;

import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import java.util.List;

/** Shows diagnostics as a terminal does: a heading, the line with carets, then notes and help. */
public final class DiagnosticText {
  /** Of a longer line only the part around the carets is shown. */
  private static final int MAX_SHOWN = 120;

  private static final String TAB = "    ";
  private static final String CUT = "...";

  private DiagnosticText() {}

  /** The errors, then the warnings, with an empty line between two. */
  public static String render(SourceText source, List<Diagnostic> diagnostics) {
    StringBuilder errors = new StringBuilder();
    StringBuilder warnings = new StringBuilder();
    for (Diagnostic diagnostic : diagnostics) {
      (diagnostic.isError() ? errors : warnings).append('\n').append(render(source, diagnostic));
    }
    return diagnostics.isEmpty() ? "" : errors.append(warnings).substring(1);
  }

  /** One diagnostic, ending in a line feed. */
  public static String render(SourceText source, Diagnostic diagnostic) {
    int lastLine = source.line(diagnostic.span().start());
    for (Diagnostic.Note note : diagnostic.notes()) {
      lastLine = Math.max(lastLine, source.line(note.span().start()));
    }
    int margin = Integer.toString(lastLine).length() + 2;
    StringBuilder out = new StringBuilder(heading(source, diagnostic)).append('\n');
    out.append(excerpt(source, diagnostic.span(), margin, "^")).append('\n');
    for (Diagnostic.Note note : diagnostic.notes()) {
      out.append(excerpt(source, note.span(), margin, "-"));
      out.append(' ').append(note.text()).append('\n');
    }
    if (diagnostic.help().isPresent()) {
      out.append(" ".repeat(margin)).append(" = help: ").append(diagnostic.help().get());
      out.append('\n');
    }
    return out.toString();
  }

  /** The first line: {@code FILE:LINE:COLUMN: error: CLASS: particulars}. */
  public static String heading(SourceText source, Diagnostic diagnostic) {
    int start = diagnostic.span().start();
    return String.format(
        "%s:%s:%s: %s: %s",
        source.name(),
        source.line(start),
        source.column(start),
        diagnostic.severity().text(),
        diagnostic.message());
  }

  private static String excerpt(SourceText source, Span span, int margin, String mark) {
    int number = source.line(span.start());
    Span line = source.lineSpan(number);
    int from = line.length() <= MAX_SHOWN ? 0 : span.start() - MAX_SHOWN / 2;
    from = Math.max(from, line.start());
    int to = Math.min(line.end(), from + MAX_SHOWN);
    int markedEnd = Math.min(span.end(), to);
    String text = source.text();
    String before = (from > line.start() ? CUT : "") + shown(text.substring(from, span.start()));
    String marked = shown(text.substring(span.start(), markedEnd));
    String after = shown(text.substring(markedEnd, to)) + (to < line.end() ? CUT : "");
    String label = Integer.toString(number);
    return " ".repeat(margin - label.length())
        + (label + " | " + before + marked + after).stripTrailing()
        + "\n"
        + " ".repeat(margin)
        + " | "
        + " ".repeat(width(before))
        + mark.repeat(Math.max(1, width(marked)));
  }

  /** Keeps a text from stepper the terminal that shows it. */
  private static String shown(String text) {
    return text.replace("\t", TAB).replace('\f', ' ').replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}]", "?");
  }

  private static int width(String text) {
    return text.codePoints().map(DiagnosticText::width).sum();
  }

  private static int width(int character) {
    if (Character.getType(character) == Character.NON_SPACING_MARK) {
      return 0;
    }
    boolean eastAsian =
        Character.isIdeographic(character)
            || (character >= 0x3000 && character <= 0x30FF)
            || (character >= 0xAC00 && character <= 0xD7A3)
            || (character >= 0xFF01 && character <= 0xFF60);
    boolean emoji = character >= 0x1F300 && character <= 0x1FAFF;
    return eastAsian || emoji ? 2 : 1;
  }
}
