package edison.vm.core.process;

/**
 * A use of the store. It counts in units, the least that the program can use on its own: words, or
 * else bytes. So two processes race only if they use one unit.
 *
 * @param count 0 if no other process can be using them
 * @param isIndivisible whether it is of one word or byte, and happens in the move that announces it
 */
public record Access(int first, int count, int unitsInWord, boolean writes, boolean isIndivisible) {
  /** The first word. */
  public int position() {
    return unitsInWord == 1 ? first : first / unitsInWord;
  }

  public int words() {
    return count == 0 || unitsInWord == 1
        ? count
        : (first + count - 1) / unitsInWord + 1 - position();
  }

  public boolean conflictsWith(Access other) {
    return (writes || other.writes)
        && Math.max(first, other.first) < Math.min(first + count, other.first + other.count);
  }
}
