package edison.compiler.concurrentpascal.syntax;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The kinds of token. */
public enum Symbol {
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

  // A symbol stands ahead of any shorter one that it begins with.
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

  NAME("a name"),
  INTEGER("an integer"),
  REAL("a real"),
  QUOTED("a string"),
  /** Characters that make no symbol; the text of the token says what is wrong with them. */
  FLAW("a stray character"),
  END_OF_TEXT("the end of the text");

  private static final Map<String, Symbol> WORDS = new HashMap<>();

  static {
    for (Symbol symbol : values()) {
      if (symbol.spelling.equals(symbol.name())) {
        WORDS.put(symbol.spelling, symbol);
      }
    }
  }

  private final String spelling;

  Symbol() {
    spelling = name();
  }

  Symbol(String spelling) {
    this.spelling = spelling;
  }

  /** The reserved words, in capitals. */
  public static Set<String> words() {
    return Set.copyOf(WORDS.keySet());
  }

  static Symbol ofWord(String capitals) {
    return WORDS.getOrDefault(capitals, NAME);
  }

  String spelling() {
    return spelling;
  }

  boolean isWord() {
    return WORDS.containsKey(spelling);
  }

  boolean isSpecial() {
    return !Character.isLetter(spelling.charAt(0));
  }

  /** The symbol as a message names it. */
  public String description() {
    return isSpecial() ? "'" + spelling + "'" : spelling;
  }
}
