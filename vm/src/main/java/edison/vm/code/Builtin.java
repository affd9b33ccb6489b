package edison.vm.code;

/** What a procedure parameter with a code address below 9 does; they stand in that order. */
public enum Builtin {
  CURSOR(0, 2),
  ERASE(1, 0),
  DISPLAY(2, 1),
  ACCEPT(3, 1),
  PRINT(4, 1),
  READ_SECTOR(5, 3),
  WRITE_SECTOR(6, 66),

  /** Unassigned in 1982. Gives all 8 bits of a key, and {@code char(25)} once after the last. */
  READ(7, 1),
  /** Not of 1982 either. A function that gives any number from 0 to below its argument. */
  CHOOSE(8, 1);

  private final int address;
  private final int argumentWords;

  Builtin(int address, int argumentWords) {
    this.address = address;
    this.argumentWords = argumentWords;
  }

  /** The second word of the procedure parameter; the first may be anything. */
  public int address() {
    return address;
  }

  public int argumentWords() {
    return argumentWords;
  }
}
