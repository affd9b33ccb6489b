package edison.compiler.alva;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;

/** Keeps the first mistake of each line, since a second is mostly a result of the first. */
final class Mistakes {
  private final Diagnostics diagnostics;

  Mistakes(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  void report(Diagnostic mistake) {
    diagnostics.reportIfFirstOnLine(mistake);
  }

  boolean isFull() {
    return diagnostics.isFull();
  }
}
