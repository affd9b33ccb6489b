package edison.compiler.alva;

import edison.compiler.diagnostic.Diagnostic;

/** Abandons a sentence or an instruction that cannot be understood. */
final class SyntaxError extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient Diagnostic diagnostic;

  SyntaxError(Diagnostic diagnostic) {
    super(diagnostic.message(), null, false, false);
    this.diagnostic = diagnostic;
  }

  Diagnostic diagnostic() {
    return diagnostic;
  }
}
