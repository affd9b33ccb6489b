package edison.compiler.alva;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.MistakeClass;
import edison.compiler.source.Span;

/** The eight classes of mistake in an Alva text. */
enum AlvaMistake implements MistakeClass {
  AMBIGUOUS_NAME("ambiguous name"),
  UNDECLARED_NAME("undeclared name"),
  INVALID_NAME_KIND("invalid name kind"),
  INVALID_DECLARATION("invalid declaration"),
  INVALID_PADDING("invalid padding"),
  INVALID_TRAP("invalid trap"),
  OUT_OF_RANGE("out of range"),
  INVALID_SYNTAX("invalid syntax");

  private final String text;

  AlvaMistake(String text) {
    this.text = text;
  }

  @Override
  public String text() {
    return text;
  }

  Diagnostic at(Span span, String particulars) {
    return Diagnostic.error(this, span, particulars);
  }
}
