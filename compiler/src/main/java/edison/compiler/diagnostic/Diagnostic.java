package edison.compiler.diagnostic;

import edison.compiler.source.Span;
import edison.compiler.source.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One message about a text.
 *
 * @param particulars what is wrong, on one line, in lower case and without a period
 * @param notes other places that bear on it
 * @param help how to mend it
 * @param fix the edits that mend it; none unless it is plain what to write
 */
public record Diagnostic(
    Severity severity,
    MistakeClass mistake,
    Span span,
    String particulars,
    List<Note> notes,
    Optional<String> help,
    List<TextEdit> fix) {

  /** Whether a diagnostic keeps the program from running. */
  public enum Severity {
    ERROR("error"),
    WARNING("warning");

    private final String text;

    Severity(String text) {
      this.text = text;
    }

    public String text() {
      return text;
    }
  }

  /** A remark on another place in the text. */
  public record Note(Span span, String text) {}

  public Diagnostic {
    notes = List.copyOf(notes);
    fix = List.copyOf(fix);
  }

  /** A diagnostic without notes, help or fix. */
  public Diagnostic(Severity severity, MistakeClass mistake, Span span, String particulars) {
    this(severity, mistake, span, particulars, List.of(), Optional.empty(), List.of());
  }

  public static Diagnostic error(MistakeClass mistake, Span span, String particulars) {
    return new Diagnostic(Severity.ERROR, mistake, span, particulars);
  }

  public static Diagnostic warning(MistakeClass mistake, Span span, String particulars) {
    return new Diagnostic(Severity.WARNING, mistake, span, particulars);
  }

  public Diagnostic withNote(Span place, String text) {
    List<Note> more = new ArrayList<>(notes);
    more.add(new Note(place, text));
    return new Diagnostic(severity, mistake, span, particulars, more, help, fix);
  }

  /** Drops the fix, which belonged to the earlier help. */
  public Diagnostic withHelp(String text) {
    return new Diagnostic(
        severity, mistake, span, particulars, notes, Optional.of(text), List.of());
  }

  public Diagnostic withHelp(Optional<String> text) {
    return text.isPresent() ? withHelp(text.get()) : this;
  }

  public Diagnostic withFix(List<TextEdit> edits) {
    return new Diagnostic(severity, mistake, span, particulars, notes, help, edits);
  }

  /** With the fix that puts a text in the place of a span. */
  public Diagnostic withFix(Span place, String text) {
    return withFix(List.of(new TextEdit(place, text)));
  }

  /** With the fix that puts a text, which may be empty, in the place of what is wrong. */
  public Diagnostic withReplacement(String text) {
    return withFix(span, text);
  }

  /** With the fix that puts a text at an index. */
  public Diagnostic withInsertion(int index, String text) {
    return withFix(new Span(index, index), text);
  }

  /** With the question whether the word that is wrong was meant to be another, and that as fix. */
  public Diagnostic suggesting(Optional<String> word) {
    return word.isPresent()
        ? withHelp("did you mean '" + word.get() + "'?").withReplacement(word.get())
        : this;
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** The class and the particulars, as a list of problems shows them. */
  public String message() {
    return mistake.text() + ": " + particulars;
  }
}
