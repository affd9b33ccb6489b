package edison.compiler.edison.syntax;

import edison.compiler.source.Span;

/**
 * One symbol of a text.
 *
 * @param value that of a numeral or character
 * @param key a name in lower case; empty for any other symbol
 */
record Token(Symbol symbol, Span span, int value, String key) {
  Token(Symbol symbol, Span span) {
    this(symbol, span, 0, "");
  }

  /** Whether this is a name with the given spelling, such as one of Pascal's word symbols. */
  boolean is(String word) {
    return key.equals(word);
  }
}
