package edison.compiler.alva;

import edison.compiler.diagnostic.MistakeClass;

/** The eight classes of mistake in an Alva text. */
enum ErrorClass implements MistakeClass {
  AMBIGUOUS_NAME,
  UNDECLARED_NAME,
  INVALID_NAME_KIND,
  INVALID_DECLARATION,
  INVALID_PADDING,
  INVALID_TRAP,
  OUT_OF_RANGE,
  INVALID_SYNTAX
}
