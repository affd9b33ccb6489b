package edison.compiler.scan;

import edison.compiler.source.Span;

/**
 * A symbol at its place in a text.
 *
 * @param text its spelling, or the characters that a string stands for
 * @param key a word in lower case; empty for any other symbol
 * @param value that of a numeral or a character, where the scanner works it out
 */
public record Token<S extends Enum<S> & TokenKind>(
    S symbol, Span span, String text, String key, int value) {
  public Token(S symbol, Span span) {
    this(symbol, span, symbol.spelling());
  }

  public Token(S symbol, Span span, String text) {
    this(symbol, span, text, "", 0);
  }

  public Token(S symbol, Span span, int value) {
    this(symbol, span, "", "", value);
  }

  public boolean is(S wanted) {
    return symbol == wanted;
  }

  /** Whether this is a certain word, such as one that only another language reserves. */
  public boolean is(String word) {
    return key.equals(word);
  }
}
