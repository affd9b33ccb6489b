package edison.compiler.concurrentpascal.syntax;

import edison.compiler.source.Span;
import java.util.List;

/**
 * Definitions and the statements that use them.
 *
 * @param begin the word before the statements
 * @param end the word after them
 */
public record Block(List<Definition> definitions, Span begin, Statement body, Span end) {}
