package edison.vm.symbols;

/**
 * A piece of a program's text.
 *
 * @param start the index of its first character, counting one character to a line end
 * @param end the index behind its last character
 * @param line the line on which it starts, from 1
 */
public record SourceRange(int start, int end, int line) {}
