package edison.compiler.alva;

import edison.compiler.scan.TokenKind;
import edison.compiler.scan.Vocabulary;

/** The kinds of token. */
enum Symbol implements TokenKind {
  ADDR("addr"),
  ARRAY("array"),
  CONST("const"),
  DO("do"),
  INSTR("instr"),
  PAD("pad"),
  REG("reg"),
  ST("st"),
  TEXT("text"),
  TRAP("trap"),
  WORD("word"),

  LEFT_PARENTHESIS("("),
  RIGHT_PARENTHESIS(")"),
  LEFT_BRACKET("["),
  RIGHT_BRACKET("]"),
  COMMA(","),
  COLON(":"),
  EQUAL("="),
  PLUS("+"),
  MINUS("-"),

  NAME(""),
  MNEMONIC(""),
  NUMERAL(""),
  STRING(""),
  /** Characters that the scanner has already complained of. */
  FAULTY(""),
  END_OF_TEXT("");

  static final Vocabulary<Symbol> VOCABULARY =
      new Vocabulary<>(values(), NAME, FAULTY, END_OF_TEXT);

  private final String spelling;

  Symbol(String spelling) {
    this.spelling = spelling;
  }

  @Override
  public String spelling() {
    return spelling;
  }

  boolean isReserved() {
    return isWord() || this == MNEMONIC;
  }

  boolean startsInstruction() {
    return this == MNEMONIC || this == INSTR;
  }

  boolean startsSentence() {
    return isWord() && this != ST && this != INSTR;
  }
}
