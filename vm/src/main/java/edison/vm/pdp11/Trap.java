package edison.vm.pdp11;

/** Abandons the current instruction, so that the processor goes on through a vector. */
final class Trap extends RuntimeException {
  /** Also the vector of a jump to a register, and of a stack that has grown too low. */
  static final int BUS_ERROR = 04;

  static final int RESERVED_INSTRUCTION = 010;

  /** Also the vector of the trace bit. */
  static final int BREAKPOINT = 014;

  static final int INPUT_OUTPUT = 020;
  static final int EMULATOR = 030;
  static final int PROGRAMMED = 034;
  static final int MEMORY_MANAGEMENT = 0250;

  private static final long serialVersionUID = 1L;

  private final int vector;

  Trap(int vector) {
    super(null, null, false, false);
    this.vector = vector;
  }

  int vector() {
    return vector;
  }
}
