package edison.compiler.edison.syntax;

import edison.compiler.parsing.TokenCursor;
import edison.compiler.source.Span;

/**
 * One symbol of a text.
 *
 * @param value that of a numeral or character
 */
record Token(Symbol symbol, Span span, int value, Spellings.Word word)
    implements TokenCursor.Placed<Symbol> {
  Token(Symbol symbol, Span span, int value) {
    this(symbol, span, value, Spellings.Word.NONE);
  }

  Token(Symbol symbol, Span span) {
    this(symbol, span, 0);
  }

  /** A word in lower case; empty for any other symbol. */
  String key() {
    return word.key();
  }

  /** Whether this is a name with the given spelling, such as one of Pascal's word symbols. */
  boolean is(String name) {
    return key().equals(name);
  }
}
