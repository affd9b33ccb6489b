package edison.compiler.diagnostic;

/** The twelve classes of the 1982 compiler, and one for the limits of this one. */
public enum Mistake implements MistakeClass {
  AMBIGUOUS_NAME("ambiguous name"),
  UNDECLARED_NAME("undeclared name"),
  RECURSIVE_NAME("invalid recursive use of name"),
  NUMERAL_OUT_OF_RANGE("numeral out of range"),
  INVALID_RANGE("invalid range"),
  INVALID_CONSTRUCTOR("invalid constructor"),
  INVALID_CALL("invalid procedure call"),
  INVALID_FUNCTION_VARIABLE("invalid use of function variable"),
  INVALID_SPLIT_PROCEDURE("invalid split procedure"),
  INVALID_CONCURRENT_STATEMENT("invalid concurrent statement"),
  INVALID_TYPE("invalid type"),
  INVALID_SYNTAX("invalid syntax"),
  LIMIT_EXCEEDED("limit exceeded");

  private final String text;

  Mistake(String text) {
    this.text = text;
  }

  @Override
  public String text() {
    return text;
  }
}
