package edison.compiler.occam.syntax;

import edison.compiler.diagnostic.MistakeClass;

/** The classes of mistake that occam has besides those that it shares with Edison. */
public enum ErrorClass implements MistakeClass {
  INCORRECT_INDENTATION,
  PARENTHESES_NEEDED,
  WRONG_KIND_OF_NAME,
  NOT_A_VARIABLE,
  INVALID_CONSTANT,
  INVALID_SLICE,
  INVALID_CONFIGURATION,
  NEGATIVE_SHIFT,
  SHARED_VARIABLE,
  SHARED_CHANNEL
}
