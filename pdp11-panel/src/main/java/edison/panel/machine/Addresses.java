package edison.panel.machine;

import java.util.OptionalInt;

/** Relates the console's 22-bit addresses to the 16 bits that the machines have. */
final class Addresses {
  static final int DEVICE_PAGE = 0160000;

  private static final int ALL_BITS = 017777777;
  private static final int WORD_BITS = 0177777;
  private static final int PHYSICAL_DEVICE_PAGE = 017760000;
  private static final int REGISTERS = 0177700;
  private static final int REGISTER_NUMBER = 017;

  private Addresses() {}

  /** The machine's address. A device answers with switches 21 to 16 all up or all down. */
  static OptionalInt inMachine(int address) {
    boolean exists = address <= WORD_BITS || address >= PHYSICAL_DEVICE_PAGE;
    return exists ? OptionalInt.of(address & WORD_BITS) : OptionalInt.empty();
  }

  static boolean isRegister(int address) {
    return (inMachine(address).orElse(0) & ~REGISTER_NUMBER) == REGISTERS;
  }

  /** Where a repeated EXAM or DEP goes: two bytes on, or to the next register in their ring. */
  static int after(int address) {
    if (isRegister(address)) {
      return (address & ~REGISTER_NUMBER) | ((address + 1) & REGISTER_NUMBER);
    }
    return (address + 2) & ALL_BITS;
  }
}
