package edison.vm.pdp11;

/** Numbers as DEC wrote them. */
final class Octal {
  private Octal() {}

  /** The low 16 bits as six digits. */
  static String word(int value) {
    return Integer.toOctalString(01000000 | (value & 0xFFFF)).substring(1);
  }

  /** The low 16 bits without leading zeros. */
  static String number(int value) {
    return Integer.toOctalString(value & 0xFFFF);
  }
}
