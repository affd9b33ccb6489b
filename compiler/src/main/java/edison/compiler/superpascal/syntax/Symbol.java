package edison.compiler.superpascal.syntax;

import edison.compiler.parsing.TokenCursor;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The kinds of token. A word symbol is spelt as its name. */
public enum Symbol implements TokenCursor.Kind {
  AND,
  ARRAY,
  ASSUME,
  BEGIN,
  CASE,
  CONST,
  DIV,
  DO,
  DOWNTO,
  ELSE,
  END,
  FOR,
  FORALL,
  FUNCTION,
  IF,
  MOD,
  NOT,
  OF,
  OR,
  PARALLEL,
  PROCEDURE,
  PROGRAM,
  RECORD,
  REPEAT,
  SIC,
  THEN,
  TO,
  TYPE,
  UNTIL,
  VAR,
  WHILE,

  // A symbol comes before any that it begins with.
  BECOMES(":="),
  NOT_EQUAL("<>"),
  NOT_GREATER("<="),
  NOT_LESS(">="),
  DOUBLE_PERIOD(".."),
  PLUS("+"),
  MINUS("-"),
  STAR("*"),
  SLASH("/"),
  EQUAL("="),
  LESS("<"),
  GREATER(">"),
  LEFT_PARENTHESIS("("),
  RIGHT_PARENTHESIS(")"),
  LEFT_BRACKET("["),
  RIGHT_BRACKET("]"),
  PERIOD("."),
  COMMA(","),
  SEMICOLON(";"),
  COLON(":"),
  BAR("|"),

  NAME(""),
  INTEGER(""),
  REAL(""),
  QUOTED(""),
  /** Something that the scanner has reported. */
  FAULTY(""),
  END_OF_TEXT("");

  /** Pascal's word symbols that SuperPascal reserves and has no use for. */
  public static final Set<String> LEFT_OUT =
      Set.of("file", "goto", "in", "label", "nil", "packed", "set", "with");

  static final List<Symbol> SPECIAL = List.copyOf(EnumSet.range(BECOMES, BAR));

  private static final Map<String, Symbol> WORDS = new HashMap<>();

  static {
    for (Symbol word : EnumSet.range(AND, WHILE)) {
      WORDS.put(word.spelling, word);
    }
  }

  private final String spelling;

  Symbol() {
    this.spelling = name().toLowerCase(Locale.ROOT);
  }

  Symbol(String spelling) {
    this.spelling = spelling;
  }

  public static Set<String> words() {
    return Set.copyOf(WORDS.keySet());
  }

  /** The word symbol with a spelling in lower case, or else {@link #NAME}. */
  static Symbol ofWord(String key) {
    return WORDS.getOrDefault(key, NAME);
  }

  String spelling() {
    return spelling;
  }

  @Override
  public String quoted() {
    return "'" + spelling + "'";
  }

  boolean beginsStatement() {
    return switch (this) {
      case NAME, BEGIN, IF, WHILE, REPEAT, FOR, FORALL, CASE, PARALLEL, ASSUME, LEFT_BRACKET ->
          true;
      default -> false;
    };
  }

  /** Whether it begins a part of a block, or ends the text. Recovery never passes such a symbol. */
  boolean beginsPart() {
    return switch (this) {
      case CONST, TYPE, VAR, PROCEDURE, FUNCTION, BEGIN, END_OF_TEXT -> true;
      default -> false;
    };
  }

  public boolean isRelation() {
    return switch (this) {
      case EQUAL, NOT_EQUAL, LESS, NOT_LESS, GREATER, NOT_GREATER -> true;
      default -> false;
    };
  }
}
