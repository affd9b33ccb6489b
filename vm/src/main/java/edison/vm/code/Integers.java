package edison.vm.code;

/** How the integers of wide code behave; the operand of {@link WideOpcode#INTEGERS}. */
public enum Integers {
  /** A result beyond 32 bits, or a division by zero, is a range error. */
  CHECKED_32,
  /** A result beyond 16 bits, or a division by zero, is an overflow error. */
  CHECKED_16,
  /** A result is cut to 32 bits; a division by zero is a range error. */
  WRAPPING_32;

  @SuppressWarnings("EnumOrdinal") // The order of the constants is the encoding.
  public int number() {
    return ordinal();
  }
}
