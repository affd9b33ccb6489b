package edison.compiler.edison.syntax;

import edison.compiler.scan.TokenKind;
import edison.compiler.scan.Vocabulary;
import java.util.Set;

/** The kinds of token. */
public enum Symbol implements TokenKind {
  ALSO("also"),
  AND("and"),
  ARRAY("array"),
  BEGIN("begin"),
  COBEGIN("cobegin"),
  CONST("const"),
  DIV("div"),
  DO("do"),
  ELSE("else"),
  END("end"),
  ENUM("enum"),
  IF("if"),
  IN("in"),
  LIB("lib"),
  MOD("mod"),
  MODULE("module"),
  NOT("not"),
  OR("or"),
  POST("post"),
  PRE("pre"),
  PROC("proc"),
  RECORD("record"),
  SET("set"),
  SKIP("skip"),
  VAL("val"),
  VAR("var"),
  WHEN("when"),
  WHILE("while"),

  PLUS("+"),
  MINUS("-"),
  STAR("*"),
  EQUAL("="),
  NOT_EQUAL("<>"),
  LESS("<"),
  NOT_GREATER("<="),
  GREATER(">"),
  NOT_LESS(">="),
  BECOMES(":="),
  LEFT_PARENTHESIS("("),
  RIGHT_PARENTHESIS(")"),
  LEFT_BRACKET("["),
  RIGHT_BRACKET("]"),
  PERIOD("."),
  COMMA(","),
  COLON(":"),
  SEMICOLON(";"),

  NAME(""),
  NUMERAL(""),
  CHARACTER(""),
  /** The comma that is understood between two characters of a string. */
  STRING_COMMA(""),
  /** A numeral or string with a mistake that has been reported. */
  FAULTY(""),
  END_OF_TEXT("");

  static final Vocabulary<Symbol> VOCABULARY =
      new Vocabulary<>(values(), NAME, FAULTY, END_OF_TEXT);

  private final String spelling;

  Symbol(String spelling) {
    this.spelling = spelling;
  }

  /** The spellings of the word symbols. */
  public static Set<String> words() {
    return VOCABULARY.words();
  }

  @Override
  public String spelling() {
    return spelling;
  }

  boolean isNeverDoubled() {
    return switch (this) {
      case BEGIN, PROC, VAR, CONST, IF, WHILE, WHEN, COBEGIN, DO, ELSE, ALSO, COMMA, SEMICOLON ->
          true;
      default -> false;
    };
  }

  /** Whether a name before this symbol is surely meant as a name. */
  boolean followsVariable() {
    return switch (this) {
      case BECOMES, LEFT_BRACKET, PERIOD, COLON, COMMA, EQUAL -> true;
      default -> false;
    };
  }

  boolean isRelation() {
    return switch (this) {
      case EQUAL, NOT_EQUAL, LESS, NOT_GREATER, GREATER, NOT_LESS, IN -> true;
      default -> false;
    };
  }

  boolean isAddingOperator() {
    return this == PLUS || this == MINUS || this == OR;
  }

  boolean isMultiplyingOperator() {
    return this == STAR || this == DIV || this == MOD || this == AND;
  }

  boolean startsExpression() {
    return switch (this) {
      case NAME, NUMERAL, CHARACTER, FAULTY, VAL, NOT, PLUS, MINUS, LEFT_PARENTHESIS -> true;
      default -> false;
    };
  }

  boolean startsStatement() {
    return switch (this) {
      case NAME, VAL, SKIP, IF, WHILE, WHEN, COBEGIN -> true;
      default -> false;
    };
  }

  boolean startsDeclaration() {
    return switch (this) {
      case CONST, ENUM, RECORD, ARRAY, SET, VAR, PROC, PRE, POST, LIB, MODULE -> true;
      default -> false;
    };
  }

  /** Whether the symbol gives a text its structure, so that recovery never passes over it. */
  boolean isLandmark() {
    return switch (this) {
      case BEGIN, END, ELSE, ALSO, SKIP, IF, WHILE, WHEN, COBEGIN, END_OF_TEXT -> true;
      default -> startsDeclaration();
    };
  }
}
