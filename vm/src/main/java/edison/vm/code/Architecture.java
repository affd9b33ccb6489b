package edison.vm.code;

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

  public int greatestInteger() {
    return -1 >>> (Integer.SIZE + 1 - integerBits);
  }

  public int leastInteger() {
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
