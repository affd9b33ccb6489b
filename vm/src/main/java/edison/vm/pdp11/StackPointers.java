package edison.vm.pdp11;

import static edison.vm.pdp11.Operands.SP;

/** The stack pointer of each mode. That of the current mode is register 6. */
final class StackPointers {
  private final char[] registers;
  private final char[] resting = new char[4];
  private int current = StatusWord.KERNEL;

  StackPointers(char[] registers) {
    this.registers = registers;
  }

  void select(int mode) {
    resting[current] = registers[SP];
    registers[SP] = resting[mode];
    current = mode;
  }

  int of(int mode) {
    return mode == current ? registers[SP] : resting[mode];
  }

  /** Keeps the low 16 bits. */
  void set(int mode, int value) {
    if (mode == current) {
      registers[SP] = (char) value;
    } else {
      resting[mode] = (char) value;
    }
  }
}
