package edison.vm.pdp11;

import static edison.vm.pdp11.Arithmetic.WORD;

/**
 * The eight registers, and the addressing modes that lead from them to an operand. A <i>field</i>
 * is an instruction's six bits of mode and register. A <i>place</i> is an address, or the
 * complement of a register's number.
 */
final class Operands {
  static final int REGISTERS = 8;
  static final int SP = 6;
  static final int PC = 7;

  /** Below this are the vectors; a push of the kernel's among them is completed, and then traps. */
  static final int STACK_LIMIT = 0400;

  private final char[] registers;
  private final AddressSpace space;
  private final StatusWord status;
  private final Attention attention;

  Operands(char[] registers, AddressSpace space, StatusWord status, Attention attention) {
    this.registers = registers;
    this.status = status;
    this.space = space;
    this.attention = attention;
  }

  static boolean isRegister(int field) {
    return field < REGISTERS;
  }

  int register(int number) {
    return registers[number];
  }

  /** Keeps the low 16 bits. */
  void setRegister(int number, int value) {
    registers[number] = (char) value;
  }

  /** Lowers the stack pointer, as a push does. */
  void setStackPointer(int value) {
    setRegister(SP, value);
    if (registers[SP] < STACK_LIMIT && status.mode() == StatusWord.KERNEL) {
      attention.raise(Attention.STACK_OVERFLOW);
    }
  }

  /** Takes the next word of the program. */
  int fetch() {
    int address = registers[PC];
    int word = space.readWord(address);
    registers[PC] = (char) (address + 2);
    return word;
  }

  void push(int word) {
    space.writeWord(decrement(SP, 2), word);
  }

  int pop() {
    int word = space.readWord(registers[SP]);
    increment(SP, 2);
    return word;
  }

  int read(int field, int sign) {
    return load(locate(field, sign), sign);
  }

  /** Finds an operand, stepping its register if the mode says so. */
  int locate(int field, int sign) {
    int number = field & 7;
    return switch (field >> 3) {
      case 0 -> ~number;
      case 1 -> registers[number];
      case 2 -> increment(number, step(number, sign));
      case 3 -> space.readWord(increment(number, 2));
      case 4 -> decrement(number, step(number, sign));
      case 5 -> space.readWord(decrement(number, 2));
      case 6 -> index(number);
      default -> space.readWord(index(number));
    };
  }

  int load(int place, int sign) {
    if (place < 0) {
      return registers[~place] & (2 * sign - 1);
    }
    return part(space.readWord(place), place, sign);
  }

  /** Loads an operand that is going to be replaced. */
  int loadToModify(int place, int sign) {
    return place < 0 ? load(place, sign) : part(space.readWordToModify(place), place, sign);
  }

  private static int part(int word, int address, int sign) {
    return sign == WORD ? word : word >> ((address & 1) << 3) & 0xFF;
  }

  void store(int place, int value, int sign) {
    if (place < 0) {
      setRegister(~place, sign == WORD ? value : (registers[~place] & 0xFF00) | value);
    } else if (sign == WORD) {
      space.writeWord(place, value);
    } else {
      space.writeByte(place, value);
    }
  }

  /** The stack pointer and the program counter stay even. */
  private static int step(int number, int sign) {
    return sign == WORD || number >= SP ? 2 : 1;
  }

  private int increment(int number, int step) {
    int address = registers[number];
    setRegister(number, address + step);
    return address;
  }

  private int decrement(int number, int step) {
    int address = (registers[number] - step) & 0xFFFF;
    if (number == SP) {
      setStackPointer(address);
    } else {
      setRegister(number, address);
    }
    return address;
  }

  private int index(int number) {
    int displacement = fetch();
    return (registers[number] + displacement) & 0xFFFF;
  }
}
