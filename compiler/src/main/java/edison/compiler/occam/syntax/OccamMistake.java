package edison.compiler.occam.syntax;

import edison.compiler.diagnostic.MistakeClass;

/** The classes of mistake that occam has besides those that it shares with Edison. */
public enum OccamMistake implements MistakeClass {
  INDENTATION("incorrect indentation"),
  PARENTHESES_NEEDED("parentheses needed"),
  WRONG_KIND("wrong kind of name"),
  NOT_A_VARIABLE("not a variable"),
  INVALID_CONSTANT("invalid constant"),
  INVALID_SLICE("invalid slice"),
  INVALID_CONFIGURATION("invalid configuration"),
  NEGATIVE_SHIFT("negative shift"),
  SHARED_VARIABLE("shared variable"),
  SHARED_CHANNEL("shared channel");

  private final String text;

  OccamMistake(String text) {
    this.text = text;
  }

  @Override
  public String text() {
    return text;
  }
}
