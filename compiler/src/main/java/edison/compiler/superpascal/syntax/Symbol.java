package edison.compiler.superpascal.syntax;

import edison.compiler.scan.TokenKind;
import edison.compiler.scan.Vocabulary;
import java.util.Locale;
import java.util.Set;

/** The kinds of token. A word symbol is spelt as its name. */
public enum Symbol implements TokenKind {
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

  static final Vocabulary<Symbol> VOCABULARY =
      new Vocabulary<>(values(), NAME, FAULTY, END_OF_TEXT);

  private final String spelling;

  Symbol() {
    this.spelling = name().toLowerCase(Locale.ROOT);
  }

  Symbol(String spelling) {
    this.spelling = spelling;
  }

  public static Set<String> words() {
    return VOCABULARY.words();
  }

  @Override
  public String spelling() {
    return spelling;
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
}
