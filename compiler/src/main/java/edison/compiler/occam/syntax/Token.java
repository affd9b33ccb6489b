package edison.compiler.occam.syntax;

import edison.compiler.source.Span;

/**
 * A word or sign of the text.
 *
 * @param text the characters that a string stands for; for other tokens, the spelling
 * @param value that of a number or a character constant
 */
record Token(Symbol symbol, Span span, String text, int value) {
  boolean is(Symbol wanted) {
    return symbol == wanted;
  }

  /** How a message refers to it. */
  String description() {
    return switch (symbol) {
      case END_OF_LINE -> "the end of the line";
      case STRING -> "a string";
      case NUMBER -> text;
      default -> "'" + text + "'";
    };
  }
}
