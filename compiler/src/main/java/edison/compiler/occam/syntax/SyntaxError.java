package edison.compiler.occam.syntax;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;

/** Ends the reading of a line. The parser goes on with the lines below it. */
final class SyntaxError extends Exception {
  private static final long serialVersionUID = 1;

  private final transient Diagnostic diagnostic;

  SyntaxError(Diagnostic diagnostic) {
    super(diagnostic.particulars(), null, false, false);
    this.diagnostic = diagnostic;
  }

  /** A second mistake on a line is most likely an effect of the first. */
  void reportTo(Diagnostics diagnostics) {
    if (!diagnostics.hasErrorOnLineOf(diagnostic.span().start())) {
      diagnostics.report(diagnostic);
    }
  }
}
