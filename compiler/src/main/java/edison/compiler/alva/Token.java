package edison.compiler.alva;

import edison.compiler.source.Span;
import java.util.Set;

/**
 * A word, numeral, string or symbol.
 *
 * @param text a word in lower case, a symbol, or the characters that a string stands for
 * @param value a numeral's value, 0 to 65535
 */
record Token(Kind kind, Span span, String text, int value) {
  static final Set<String> KEYWORDS =
      Set.of("addr", "array", "const", "do", "instr", "pad", "reg", "st", "text", "trap", "word");

  enum Kind {
    NAME,
    KEYWORD,
    MNEMONIC,
    NUMERAL,
    STRING,
    SYMBOL,
    /** Characters that the scanner has already complained of. */
    FAULTY,
    END
  }

  /** Whether this is a certain keyword or symbol. */
  boolean is(String spelling) {
    return (kind == Kind.KEYWORD || kind == Kind.SYMBOL) && text.equals(spelling);
  }

  boolean isReserved() {
    return kind == Kind.KEYWORD || kind == Kind.MNEMONIC;
  }

  boolean startsInstruction() {
    return kind == Kind.MNEMONIC || is("instr");
  }

  boolean startsSentence() {
    return kind == Kind.KEYWORD && !is("st") && !is("instr");
  }

  /** What a message calls it. */
  String description() {
    return switch (kind) {
      case NUMERAL -> "a numeral";
      case STRING -> "a string";
      case END -> "the end of the text";
      case NAME, KEYWORD, MNEMONIC, SYMBOL, FAULTY -> "'" + text + "'";
    };
  }
}
