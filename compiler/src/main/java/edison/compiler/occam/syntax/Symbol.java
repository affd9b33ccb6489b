package edison.compiler.occam.syntax;

import edison.compiler.scan.TokenKind;
import edison.compiler.scan.Vocabulary;
import java.util.Set;

/** The kinds of token. A keyword is spelt like its constant. */
public enum Symbol implements TokenKind {
  AFTER,
  ALLOCATE,
  ALT,
  AND,
  ANY,
  BYTE,
  CHAN,
  DEF,
  FALSE,
  FOR,
  IF,
  LOAD,
  NOT,
  NOW,
  OR,
  PAR,
  PLACED,
  PORT,
  PRI,
  PROC,
  SEQ,
  SKIP,
  TABLE,
  TRUE,
  VALUE,
  VAR,
  WAIT,
  WHILE,

  BECOMES(":="),
  CONNECTS(":-"),
  COLON(":"),
  COMMA(","),
  SEMICOLON(";"),
  AMPERSAND("&"),
  INPUT("?"),
  OUTPUT("!"),
  OPEN("("),
  CLOSE(")"),
  OPEN_SQUARE("["),
  CLOSE_SQUARE("]"),
  PLUS("+"),
  MINUS("-"),
  TIMES("*"),
  SLASH("/"),
  BACKSLASH("\\"),
  BIT_AND("/\\"),
  BIT_OR("\\/"),
  BIT_XOR("><"),
  UP("<<"),
  DOWN(">>"),
  EQUAL("="),
  NOT_EQUAL("<>"),
  LESS("<"),
  GREATER(">"),
  NOT_GREATER("<="),
  NOT_LESS(">="),

  NAME(""),
  NUMBER(""),
  STRING(""),
  /** Text that the scanner has already complained about. */
  FAULTY(""),
  END_OF_LINE("");

  static final Vocabulary<Symbol> VOCABULARY =
      new Vocabulary<>(values(), NAME, FAULTY, END_OF_LINE);

  private final String spelling;

  Symbol() {
    spelling = name();
  }

  Symbol(String spelling) {
    this.spelling = spelling;
  }

  /** The keywords, in lower case. */
  public static Set<String> keywords() {
    return VOCABULARY.words();
  }

  @Override
  public String spelling() {
    return spelling;
  }

  /** By how much it changes the number of open brackets. */
  int nesting() {
    return switch (this) {
      case OPEN, OPEN_SQUARE -> 1;
      case CLOSE, CLOSE_SQUARE -> -1;
      default -> 0;
    };
  }
}
