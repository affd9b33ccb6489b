package edison.compiler.scan;

import edison.compiler.diagnostic.Diagnostic;

/** Leaves the phrases around a mistake, up to one that reports it and knows how to go on. */
public final class SyntaxError extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Diagnostic diagnostic;

  public SyntaxError(Diagnostic diagnostic) {
    super(diagnostic.particulars(), null, false, false);
    this.diagnostic = diagnostic;
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
