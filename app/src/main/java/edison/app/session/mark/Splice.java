package edison.app.session.mark;

import edison.app.session.report.Origins;
import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.DiagnosticText;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A submission in its place in a harness. The line of the mark is cut in two, and the submission's
 * lines stand between the halves, indented as the mark is.
 */
final class Splice {
  private final Harness harness;
  private final SourceText submission;
  private final SourceText whole;
  private final int markLine;
  private final int indent;

  /** A character of the harness or of the submission. */
  private record Place(SourceText source, int index) {}

  Splice(Harness harness, SourceText submission) {
    this.harness = harness;
    this.submission = submission;
    SourceText source = harness.source();
    markLine = source.line(harness.mark().start());
    int lineStart = source.lineSpan(markLine).start();
    indent = harness.mark().start() - lineStart;
    String margin = "\n" + " ".repeat(indent);
    whole =
        SourceText.of(
            submission.name(),
            source.text().substring(0, harness.mark().start())
                + margin
                + submission.text().replace("\n", margin)
                + margin
                + " ".repeat(harness.mark().length())
                + source.text().substring(harness.mark().end()));
  }

  SourceText whole() {
    return whole;
  }

  /** Whether the program ends within the submission, in a language that ignores what follows. */
  boolean leavesOutHarness() {
    int rest = whole.lineSpan(markLine + submission.lineCount()).end();
    SourceText spoilt = SourceText.of(whole.name(), whole.text().substring(0, rest) + "\n)(");
    return !harness.language().compile(spoilt).hasErrors();
  }

  Origins origins() {
    return new Origins(
        submission.name(), line -> new Origins.Origin(sourceOf(line).name(), lineOf(line)));
  }

  /** Words the diagnostics of the whole text as those of the files that it was made of. */
  String messages(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(this::message).collect(Collectors.joining("\n"));
  }

  private String message(Diagnostic diagnostic) {
    SourceText source = placeOf(diagnostic.span().start()).source();
    List<Diagnostic.Note> notes = new ArrayList<>();
    StringBuilder elsewhere = new StringBuilder();
    for (Diagnostic.Note note : diagnostic.notes()) {
      int line = whole.line(note.span().start());
      if (sourceOf(line) == source) {
        notes.add(new Diagnostic.Note(spanOf(note.span()), note.text()));
      } else {
        elsewhere.append(origins().heading(line)).append(": note: " + note.text() + "\n");
      }
    }
    if (source != submission) {
      elsewhere.append(
          "note: %s is compiled as declarations, in line %s of this harness\n"
              .formatted(submission.name(), markLine));
    }
    Diagnostic moved =
        new Diagnostic(
            diagnostic.severity(),
            diagnostic.mistake(),
            spanOf(diagnostic.span()),
            diagnostic.particulars(),
            notes,
            diagnostic.help(),
            List.of());
    return DiagnosticText.render(source, moved) + elsewhere;
  }

  /** A span that runs from one file into the other is cut to its start. */
  private Span spanOf(Span span) {
    Place start = placeOf(span.start());
    Place end = placeOf(span.end());
    return new Span(start.index(), end.source() == start.source() ? end.index() : start.index());
  }

  private Place placeOf(int index) {
    int line = whole.line(index);
    SourceText source = sourceOf(line);
    Span own = source.lineSpan(lineOf(line));
    int column = index - whole.lineSpan(line).start() - (source == submission ? indent : 0);
    return new Place(source, Math.min(own.start() + Math.max(0, column), own.end()));
  }

  private SourceText sourceOf(int line) {
    boolean isSubmitted = line > markLine && line <= markLine + submission.lineCount();
    return isSubmitted ? submission : harness.source();
  }

  private int lineOf(int line) {
    if (sourceOf(line) == submission) {
      return line - markLine;
    }
    return line <= markLine ? line : line - submission.lineCount() - 1;
  }
}
