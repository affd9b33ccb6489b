package edison.compiler.superpascal.syntax;

import edison.compiler.parsing.TokenCursor;
import edison.compiler.source.Span;

/**
 * One symbol of a text.
 *
 * @param value a name in lower case, a numeral, or the characters between apostrophes
 */
record Token(Symbol symbol, Span span, String value) implements TokenCursor.Placed<Symbol> {}
