package edison.compiler.diagnostic;

import edison.compiler.source.SourceText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Gathers the diagnostics of one compilation, and keeps their number within what a reader uses. */
public final class Diagnostics {
  /** At most this many errors are reported, and as many warnings. */
  public static final int MAX_REPORTED = 100;

  private final SourceText source;
  private final List<Diagnostic> reported = new ArrayList<>();
  private final Set<Integer> errorStarts = new HashSet<>();
  private final boolean discards;
  private int warnings;

  public Diagnostics(SourceText source) {
    this(source, false);
  }

  private Diagnostics(SourceText source, boolean discards) {
    this.source = source;
    this.discards = discards;
  }

  /** For reading a text to its end, however many mistakes it has. */
  public static Diagnostics discarding(SourceText source) {
    return new Diagnostics(source, true);
  }

  /** Keeps a diagnostic, unless it is a second error at one place. */
  public void report(Diagnostic diagnostic) {
    if (discards) {
      return;
    }
    if (!diagnostic.isError()) {
      if (warnings++ < MAX_REPORTED) {
        reported.add(diagnostic);
      }
    } else if (!isFull() && errorStarts.add(diagnostic.span().start())) {
      reported.add(isFull() ? tooMany(diagnostic) : diagnostic);
    }
  }

  /** Keeps only the first error of a line, since a second is mostly a result of the first. */
  public void reportIfFirstOnLine(Diagnostic error) {
    if (!isFull() && !hasErrorOnLineOf(error.span().start())) {
      report(error);
    }
  }

  private static Diagnostic tooMany(Diagnostic next) {
    String particulars = "more than " + MAX_REPORTED + " errors; the rest are not shown";
    return Diagnostic.error(Mistake.LIMIT_EXCEEDED, next.span(), particulars);
  }

  /** Takes back the errors from an index on, which have turned out to follow from another. */
  public void withdrawFrom(int index) {
    reported.removeIf(diagnostic -> diagnostic.isError() && diagnostic.span().start() >= index);
    errorStarts.removeIf(start -> start >= index);
  }

  /** Gives an error the explanation that the rest of the text has brought. */
  public void replace(Diagnostic earlier, Diagnostic better) {
    Collections.replaceAll(reported, earlier, better);
  }

  public boolean hasErrors() {
    return !errorStarts.isEmpty();
  }

  /** Whether further errors are dropped, so that costly help for them is wasted. */
  public boolean isFull() {
    return errorStarts.size() > MAX_REPORTED;
  }

  /** Whether an error starts on the line of the character at an index. */
  public boolean hasErrorOnLineOf(int index) {
    int line = source.line(index);
    for (int start : errorStarts) {
      if (source.line(start) == line) {
        return true;
      }
    }
    return false;
  }

  public List<Diagnostic> inTextOrder() {
    List<Diagnostic> ordered = new ArrayList<>(reported);
    if (ordered.size() > 1) {
      ordered.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().start()));
    }
    return ordered;
  }
}
