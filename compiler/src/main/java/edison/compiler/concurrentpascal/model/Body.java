package edison.compiler.concurrentpascal.model;

import edison.compiler.pascal.model.Action;
import edison.compiler.source.Span;

/**
 * The statements of a routine.
 *
 * @param extent the whole declaration
 * @param begin the word before the statements
 * @param end the word after them
 */
public record Body(Routine routine, Action statements, Span extent, Span begin, Span end) {}
