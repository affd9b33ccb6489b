package edison.compiler.concurrentpascal.syntax;

import edison.compiler.source.Span;

/**
 * A symbol in the text.
 *
 * @param text as it is written; of a quoted text, the characters that it stands for
 */
public record Token(Symbol symbol, Span span, String text) {}
