package edison.compiler.scan;

/** A symbol of a language's grammar. */
public interface TokenKind {
  /** How a word symbol or an operator is written; empty for names, numerals and the like. */
  String spelling();

  /** As a message names it. */
  default String quoted() {
    return "'" + spelling() + "'";
  }

  default boolean isWord() {
    return !spelling().isEmpty() && Character.isLetter(spelling().charAt(0));
  }
}
