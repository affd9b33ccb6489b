package edison.compiler.diagnostic;

import edison.compiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One message about a text.
 *
 * @param particulars what is wrong, on one line, in lower case and without a period
 * @param notes other places that bear on it
 * @param help how to mend it
 */
public record Diagnostic(
    Severity severity,
    MistakeClass mistake,
    Span span,
    String particulars,
    List<Note> notes,
    Optional<String> help) {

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
  }

  public static Diagnostic error(MistakeClass mistake, Span span, String particulars) {
    return new Diagnostic(Severity.ERROR, mistake, span, particulars, List.of(), Optional.empty());
  }

  public static Diagnostic warning(MistakeClass mistake, Span span, String particulars) {
    return new Diagnostic(
        Severity.WARNING, mistake, span, particulars, List.of(), Optional.empty());
  }

  public Diagnostic withNote(Span place, String text) {
    List<Note> more = new ArrayList<>(notes);
    more.add(new Note(place, text));
    return new Diagnostic(severity, mistake, span, particulars, more, help);
  }

  public Diagnostic withHelp(String text) {
    return new Diagnostic(severity, mistake, span, particulars, notes, Optional.of(text));
  }

  public Diagnostic withHelp(Optional<String> text) {
    return text.isPresent() ? withHelp(text.get()) : this;
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** The class and the particulars, as a list of problems shows them. */
  public String message() {
    return mistake.text() + ": " + particulars;
  }
}
