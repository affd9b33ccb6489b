package edison.vm.symbols;

/**
 * The code of one process of a concurrent statement.
 *
 * @param name its process constant as it is written; empty text outside Edison
 * @param start the offset of its entry instruction
 * @param end the offset behind its last instruction
 */
public record ProcessBlock(String name, int start, int end, SourceRange where) {}
