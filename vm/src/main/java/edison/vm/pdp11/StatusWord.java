package edison.vm.pdp11;

/** The processor status word: priority, trace bit and the condition codes N, Z, V and C. */
final class StatusWord {
  static final int TRACE = 020;
  static final int HIGHEST_PRIORITY = 0340;

  private static final int N = 010;
  private static final int Z = 04;
  private static final int V = 02;
  private static final int C = 01;

  // Nearly every instruction sets the codes and few test them, so each is kept as the value that
  // it came from: the code is set if that value is not zero, but for Z if it is.
  private int negative;
  private int nonZero = 1;
  private int overflow;
  private int carry;
  private int priorityAndTrace;

  int word() {
    return priorityAndTrace
        | (isNegative() ? N : 0)
        | (isZero() ? Z : 0)
        | (isOverflow() ? V : 0)
        | carryBit();
  }

  void setWord(int word) {
    priorityAndTrace = word & (HIGHEST_PRIORITY | TRACE);
    negative = word & N;
    nonZero = ~word & Z;
    overflow = word & V;
    carry = word & C;
  }

  /** Only traps and returns from them can change the trace bit. */
  void setAllButTrace(int word) {
    setWord((word & ~TRACE) | (priorityAndTrace & TRACE));
  }

  int priority() {
    return priorityAndTrace >> 5;
  }

  boolean isTracing() {
    return (priorityAndTrace & TRACE) != 0;
  }

  /** Sets N and Z from a result whose sign bit is {@code sign}, and V if its argument is not 0. */
  void setResult(int result, int sign, int overflowBits) {
    negative = result & sign;
    nonZero = result;
    overflow = overflowBits;
  }

  /** Sets C if the argument is not 0. */
  void setCarry(int carryBits) {
    carry = carryBits;
  }

  boolean isNegative() {
    return negative != 0;
  }

  int carryBit() {
    return carry != 0 ? C : 0;
  }

  /** Whether a branch instruction is taken. Bit 8 chooses between a test and its opposite. */
  boolean satisfies(int branch) {
    boolean test =
        switch ((branch >> 13) | (branch >> 9 & 3)) {
          case 0 -> true; // BR
          case 1 -> isZero(); // BEQ
          case 2 -> isNegative() != isOverflow(); // BLT
          case 3 -> isZero() || isNegative() != isOverflow(); // BLE
          case 4 -> isNegative(); // BMI
          case 5 -> isZero() || carry != 0; // BLOS
          case 6 -> isOverflow(); // BVS
          default -> carry != 0; // BCS
        };
    return test == ((branch & 0400) != 0);
  }

  private boolean isZero() {
    return nonZero == 0;
  }

  private boolean isOverflow() {
    return overflow != 0;
  }
}
