package edison.compiler.concurrentpascal.syntax;

import edison.compiler.scan.TokenKind;
import edison.compiler.scan.Vocabulary;
import java.util.Set;

/** The kinds of token. */
public enum Symbol implements TokenKind {
  AND,
  ARRAY,
  BEGIN,
  CASE,
  CLASS,
  CONST,
  CYCLE,
  DIV,
  DO,
  DOWNTO,
  ELSE,
  END,
  ENTRY,
  FOR,
  FUNCTION,
  IF,
  IN,
  INIT,
  MOD,
  MONITOR,
  NOT,
  OF,
  OR,
  PROCEDURE,
  PROCESS,
  PROGRAM,
  RECORD,
  REPEAT,
  SET,
  THEN,
  TO,
  TYPE,
  UNIV,
  UNTIL,
  VAR,
  WHILE,
  WITH,

  NOT_EQUAL("<>"),
  NOT_GREATER("<="),
  NOT_LESS(">="),
  LEFT_BRACKET("(."),
  RIGHT_BRACKET(".)"),
  BECOMES(":="),
  UP_TO(".."),
  PLUS("+"),
  MINUS("-"),
  ASTERISK("*"),
  SLASH("/"),
  AMPERSAND("&"),
  EQUAL("="),
  LESS("<"),
  GREATER(">"),
  LEFT_PARENTHESIS("("),
  RIGHT_PARENTHESIS(")"),
  PERIOD("."),
  COMMA(","),
  SEMICOLON(";"),
  COLON(":"),

  NAME(""),
  INTEGER(""),
  REAL(""),
  QUOTED(""),
  /** Characters that make no symbol; the text of the token says what is wrong with them. */
  FLAW(""),
  END_OF_TEXT("");

  static final Vocabulary<Symbol> VOCABULARY = new Vocabulary<>(values(), NAME, FLAW, END_OF_TEXT);

  private final String spelling;

  Symbol() {
    spelling = name();
  }

  Symbol(String spelling) {
    this.spelling = spelling;
  }

  /** The reserved words, in lower case. */
  public static Set<String> words() {
    return VOCABULARY.words();
  }

  @Override
  public String spelling() {
    return spelling;
  }

  /** The symbol as a message names it. */
  @Override
  public String quoted() {
    return switch (this) {
      case NAME -> "a name";
      case INTEGER -> "an integer";
      case REAL -> "a real";
      case QUOTED -> "a string";
      case FLAW -> "a stray character";
      case END_OF_TEXT -> "the end of the text";
      default -> isWord() ? spelling : TokenKind.super.quoted();
    };
  }
}
