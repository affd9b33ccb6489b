package edison.compiler.source;

/**
 * A line of a language whose indentation is part of its grammar.
 *
 * @param span its symbols, and those of the lines that continue it
 * @param depth the number of lines that it is indented below
 */
public record NestedLine(Span span, int depth) {}
