package edison.vm.symbols;

/**
 * A stretch of code that means something to the search for processes that make no progress.
 *
 * @param start the offset of its first instruction
 * @param end the offset behind its last instruction
 */
public record Mark(Kind kind, int start, int end) {
  /** What a mark says. */
  public enum Kind {
    /** A process may wait for ever inside this statement. */
    IDLE,
    /**
     * A process advances when it comes to the start: that of a marked statement, or the end of the
     * body of an endless loop.
     */
    ADVANCE
  }
}
