package edison.vm.code;

/**
 * The sizes that object code assumes of its machine. A word of the store is held in an {@code int},
 * sign extended, and an address counts two to a word.
 *
 * @param storeWords how many words the store has
 */
public record Architecture(Header header, int storeWords) {
  /** The PDP-11/23 of 1982: 28 K words below the device registers. */
  public static final Architecture PDP11 = new Architecture(Header.EDISON, 28 * 1024);

  /**
   * The room that a wide store has at first beside the code and its outermost frame. It grows as it
   * is needed.
   */
  private static final int FIRST_WIDE_WORDS = 16 * 1024;

  /** The machine that a program's header asks for. */
  public static Architecture of(ObjectCode code) {
    Header header = code.header();
    return header == Header.EDISON
        ? PDP11
        : new Architecture(
            header, FIRST_WIDE_WORDS + (code.length() + code.outermostFrameBytes()) / 2);
  }

  /** Whether a displacement can be too large for the sign of a word. */
  public boolean hasShortWords() {
    return header.wordBits() == Short.SIZE;
  }

  public long greatestInteger() {
    return -1L >>> (Long.SIZE + 1 - header.integers().bits());
  }

  public long leastInteger() {
    return ~greatestInteger();
  }

  /** Turns a signed word into an unsigned address. */
  public int addressMask() {
    return -1 >>> (Integer.SIZE - header.wordBits());
  }

  /** Cuts a number to the size of a word. */
  public int word(int number) {
    int spare = Integer.SIZE - header.wordBits();
    return number << spare >> spare;
  }
}
