package edison.compiler.occam.syntax;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The kinds of token. A keyword is spelt like its constant. */
public enum Symbol {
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

  private static final Map<String, Symbol> BY_SPELLING =
      Arrays.stream(values())
          .filter(symbol -> !symbol.spelling.isEmpty())
          .collect(Collectors.toUnmodifiableMap(symbol -> symbol.spelling, symbol -> symbol));

  private final String spelling;

  Symbol() {
    spelling = name();
  }

  Symbol(String spelling) {
    this.spelling = spelling;
  }

  /** The keywords, in lower case. */
  public static Set<String> keywords() {
    return BY_SPELLING.keySet().stream()
        .filter(spelling -> Character.isLetter(spelling.charAt(0)))
        .map(spelling -> spelling.toLowerCase(Locale.ROOT))
        .collect(Collectors.toUnmodifiableSet());
  }

  static Optional<Symbol> spelt(String text) {
    return Optional.ofNullable(BY_SPELLING.get(text.toUpperCase(Locale.ROOT)));
  }

  String spelling() {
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
