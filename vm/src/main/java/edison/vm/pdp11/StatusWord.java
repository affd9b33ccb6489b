package edison.vm.pdp11;

/** The processor status word: modes, priority, trace bit and the condition codes N, Z, V and C. */
final class StatusWord {
  static final int TRACE = 020;
  static final int HIGHEST_PRIORITY = 0340;

  // The modes that the 11/23 has a map for.
  static final int KERNEL = 0;
  static final int USER = 3;

  private static final int MODES = 0170000;
  private static final int PREVIOUS_MODE = 0030000;

  /** A bit for the commercial instruction set, which the 11/23 keeps even without that. */
  private static final int SUSPENDED = 0400;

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
  private int controlBits;
  private int mode = KERNEL;
  private final StackPointers stacks;

  StatusWord(StackPointers stacks) {
    this.stacks = stacks;
  }

  static int modeOf(int word) {
    return word >> 14 & 3;
  }

  int word() {
    return controlBits
        | (isNegative() ? N : 0)
        | (isZero() ? Z : 0)
        | (isOverflow() ? V : 0)
        | carryBit();
  }

  /** A change of mode brings that mode's stack pointer with it. */
  void setWord(int word) {
    controlBits = word & (MODES | SUSPENDED | HIGHEST_PRIORITY | TRACE);
    if (modeOf(word) != mode) {
      mode = modeOf(word);
      stacks.select(mode);
    }
    negative = word & N;
    nonZero = ~word & Z;
    overflow = word & V;
    carry = word & C;
  }

  /** Only traps and returns from them can change the trace bit. */
  void setAllButTrace(int word) {
    setWord((word & ~TRACE) | (controlBits & TRACE));
  }

  /** Takes the word of a vector; the mode that is left becomes the previous one. */
  void enter(int word) {
    setWord((word & ~PREVIOUS_MODE) | mode << 12);
  }

  /** Takes the word that RTI pops. Only the kernel can gain rights or change the priority so. */
  void restore(int word) {
    int kept = mode == KERNEL ? 0 : controlBits & (MODES | HIGHEST_PRIORITY);
    setWord(kept | (mode == KERNEL ? word : word & ~HIGHEST_PRIORITY));
  }

  /** What MTPS does: it sets the codes, and for the kernel the priority. */
  void setLowByte(int value) {
    int changed = N | Z | V | C | (mode == KERNEL ? HIGHEST_PRIORITY : 0);
    setWord((word() & ~changed) | (value & changed));
  }

  int mode() {
    return mode;
  }

  int previousMode() {
    return (controlBits & PREVIOUS_MODE) >> 12;
  }

  int priority() {
    return (controlBits & HIGHEST_PRIORITY) >> 5;
  }

  boolean isTracing() {
    return (controlBits & TRACE) != 0;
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
