package edison.vm.code;

import java.util.Optional;

/**
 * The sizes that object code assumes of its machine. A word of the store is held in an {@code int},
 * sign extended, and an address counts two to a word.
 *
 * @param wordBits how many bits of a word are in use
 * @param integerBits how many bits an integer may need before arithmetic fails
 * @param storeWords how many words the store has
 */
public record Architecture(int wordBits, int integerBits, int storeWords) {
  /** The PDP-11/23 of 1982: 28 K words below the device registers. */
  public static final Architecture PDP11 = new Architecture(16, 16, 28 * 1024);

  /**
   * The room that a wide store has at first beside the code and its outermost frame. It grows as it
   * is needed.
   */
  private static final int FIRST_WIDE_WORDS = 16 * 1024;

  /** The machine that a program asks for: a wide one if it opens by describing its integers. */
  public static Architecture of(ObjectCode code) {
    Optional<Integers> integers = code.integers();
    if (integers.isEmpty()) {
      return PDP11;
    }
    int integerBits =
        switch (integers.get()) {
          case CHECKED_16 -> Short.SIZE;
          case CHECKED_32 -> Integer.SIZE;
          // No sum or product of two words needs more, so none fails.
          case WRAPPING_32 -> Long.SIZE;
        };
    int bytes = code.length() + code.outermostFrameBytes();
    return new Architecture(Integer.SIZE, integerBits, FIRST_WIDE_WORDS + bytes / 2);
  }

  public boolean isWide() {
    return wordBits > PDP11.wordBits;
  }

  public long greatestInteger() {
    return -1L >>> (Long.SIZE + 1 - integerBits);
  }

  public long leastInteger() {
    return ~greatestInteger();
  }

  /** Turns a signed word into an unsigned address. */
  public int addressMask() {
    return -1 >>> (Integer.SIZE - wordBits);
  }

  /** Cuts a number to the size of a word. */
  public int word(int number) {
    int spare = Integer.SIZE - wordBits;
    return number << spare >> spare;
  }
}
