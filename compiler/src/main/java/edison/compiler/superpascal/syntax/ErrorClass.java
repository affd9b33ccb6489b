package edison.compiler.superpascal.syntax;

import edison.compiler.diagnostic.MistakeClass;

/** The classes of mistake that the compiler of 1993 knew. */
public enum ErrorClass implements MistakeClass {
  SYNTAX("syntax error"),
  INCOMPLETE_COMMENT("incomplete comment"),
  NUMBER("number error"),
  UNDEFINED_IDENTIFIER("undefined identifier"),
  AMBIGUOUS_IDENTIFIER("ambiguous identifier"),
  IDENTIFIER_KIND("identifier kind error"),
  TYPE("type error"),
  INDEX_RANGE("index range error"),
  AMBIGUOUS_CASE("ambiguous case constant"),
  PARALLEL_STATEMENT("parallel statement error"),
  FORALL_STATEMENT("forall statement error"),
  PROCEDURE_STATEMENT("procedure statement error"),
  FUNCTION_PARAMETER("function parameter error"),
  FUNCTION_BLOCK("function block error"),
  RECURSION("recursion error");

  private final String text;

  ErrorClass(String text) {
    this.text = text;
  }

  @Override
  public String text() {
    return text;
  }
}
