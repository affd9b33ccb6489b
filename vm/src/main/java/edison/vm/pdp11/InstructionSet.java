package edison.vm.pdp11;

import static edison.vm.pdp11.Arithmetic.BYTE;
import static edison.vm.pdp11.Arithmetic.WORD;
import static edison.vm.pdp11.Operands.PC;
import static edison.vm.pdp11.Operands.SP;

/** Decodes an instruction word and carries it out. */
final class InstructionSet {
  /** What MFPT answers on an 11/23. */
  private static final int PROCESSOR_TYPE = 3;

  private static final int MARK_LINK = 5;

  private final Operands operands;
  private final AddressSpace space;
  private final StatusWord status;
  private final StackPointers stacks;
  private final Attention attention;
  private final Arithmetic arithmetic;

  InstructionSet(
      Operands operands,
      AddressSpace space,
      StatusWord status,
      StackPointers stacks,
      Attention attention) {
    this.stacks = stacks;
    this.operands = operands;
    this.space = space;
    this.status = status;
    this.attention = attention;
    this.arithmetic = new Arithmetic(status);
  }

  void execute(int word) {
    switch (word >> 12) {
      case 000 -> executeWordGroup(word);
      case 001 -> move(word, WORD);
      case 002, 003, 004, 005, 006, 016 -> combine(word, WORD);
      case 007 -> executeRegisterGroup(word);
      case 010 -> executeByteGroup(word);
      case 011 -> move(word, BYTE);
      case 012, 013, 014, 015 -> combine(word, BYTE);
      default -> throw new Trap(Trap.RESERVED_INSTRUCTION); // floating point
    }
  }

  private void executeWordGroup(int word) {
    if (word >= 0000400 && word < 0004000) {
      branch(word);
    } else if (word >= 0005000 && word < 0006400) {
      modify(word, WORD);
    } else {
      executeControl(word);
    }
  }

  private void executeByteGroup(int word) {
    if (word < 0104000) {
      branch(word);
    } else if (word < 0105000) {
      throw new Trap(word < 0104400 ? Trap.EMULATOR : Trap.PROGRAMMED);
    } else if (word < 0106400) {
      modify(word, BYTE);
    } else if (word < 0106500) { // MTPS
      status.setLowByte(operands.read(destination(word), BYTE));
      attention.raise(Attention.STATUS);
    } else if (word < 0106600) { // MFPD; the 11/23 has no separate space for data
      moveFromPreviousSpace(destination(word));
    } else if (word < 0106700) { // MTPD
      moveToPreviousSpace(destination(word));
    } else if (word >> 6 == 01067) { // MFPS
      int value = arithmetic.logical(status.word() & 0xFF, BYTE);
      finishMove(value, operands.locate(destination(word), BYTE), BYTE);
    } else {
      throw new Trap(Trap.RESERVED_INSTRUCTION);
    }
  }

  private void branch(int word) {
    if (status.satisfies(word)) {
      operands.setRegister(PC, operands.register(PC) + 2 * (byte) word);
    }
  }

  // The 11/23 reads a source register only after it has found the destination, which may step it.
  private void move(int word, int sign) {
    int field = source(word);
    int early = Operands.isRegister(field) ? 0 : operands.read(field, sign);
    int place = operands.locate(destination(word), sign);
    finishMove(Operands.isRegister(field) ? operands.load(~field, sign) : early, place, sign);
  }

  private void finishMove(int value, int place, int sign) {
    arithmetic.logical(value, sign);
    if (sign == BYTE && place < 0) {
      operands.setRegister(~place, (byte) value);
    } else {
      operands.store(place, value, sign);
    }
  }

  private void combine(int word, int sign) {
    int field = source(word);
    int early = Operands.isRegister(field) ? 0 : operands.read(field, sign);
    int place = operands.locate(destination(word), sign);
    boolean onlyTests = (word >> 13 & 3) == 1; // CMP and BIT
    int target = onlyTests ? operands.load(place, sign) : operands.loadToModify(place, sign);
    int source = Operands.isRegister(field) ? operands.load(~field, sign) : early;
    int result;
    switch (word >> 12) {
      case 002, 012 -> { // CMP
        arithmetic.subtract(source, target, sign);
        return;
      }
      case 003, 013 -> { // BIT
        arithmetic.logical(source & target, sign);
        return;
      }
      case 004, 014 -> result = arithmetic.logical(target & ~source, sign); // BIC
      case 005, 015 -> result = arithmetic.logical(target | source, sign); // BIS
      case 006 -> result = arithmetic.add(target, source, sign);
      default -> result = arithmetic.subtract(target, source, sign);
    }
    operands.store(place, result, sign);
  }

  private void modify(int word, int sign) {
    int operation = source(word);
    if (operation == 050) { // CLR, which does not read its operand
      int zero = arithmetic.test(0, sign);
      operands.store(operands.locate(destination(word), sign), zero, sign);
      return;
    }
    int place = operands.locate(destination(word), sign);
    if (operation == 057) {
      arithmetic.test(operands.load(place, sign), sign);
    } else {
      int value = operands.loadToModify(place, sign);
      operands.store(place, arithmetic.modified(operation, value, sign), sign);
    }
  }

  private void executeRegisterGroup(int word) {
    int number = source(word) & 7;
    int field = destination(word);
    switch (word >> 9) {
      case 070 -> multiply(number, operands.read(field, WORD));
      case 071 -> divide(number, (short) operands.read(field, WORD));
      case 072 -> shift(number, operands.read(field, WORD));
      case 073 -> shiftPair(number, operands.read(field, WORD));
      case 074 -> exclusiveOr(number, operands.locate(field, WORD));
      case 077 -> subtractOneAndBranch(number, field);
      default -> throw new Trap(Trap.RESERVED_INSTRUCTION);
    }
  }

  private void multiply(int number, int factor) {
    setPair(number, arithmetic.multiply(operands.register(number), factor));
  }

  private void divide(int number, short divisor) {
    int dividend = pair(number);
    if (arithmetic.divides(dividend, divisor)) {
      setPair(number, (dividend / divisor) << 16 | ((dividend % divisor) & 0xFFFF));
    }
  }

  private void shift(int number, int count) {
    short value = (short) operands.register(number);
    operands.setRegister(number, arithmetic.shift(value, Short.SIZE, count));
  }

  private void shiftPair(int number, int count) {
    setPair(number, arithmetic.shift(pair(number), Integer.SIZE, count));
  }

  private void exclusiveOr(int number, int place) {
    int result = operands.loadToModify(place, WORD) ^ operands.register(number);
    operands.store(place, arithmetic.logical(result, WORD), WORD);
  }

  private void subtractOneAndBranch(int number, int words) {
    operands.setRegister(number, operands.register(number) - 1);
    if (operands.register(number) != 0) {
      operands.setRegister(PC, operands.register(PC) - 2 * words);
    }
  }

  /** An odd register pairs with itself. */
  private int pair(int number) {
    return operands.register(number) << 16 | operands.register(number | 1);
  }

  private void setPair(int number, int value) {
    operands.setRegister(number, value >> 16);
    operands.setRegister(number | 1, value);
  }

  private void executeControl(int word) {
    int field = destination(word);
    switch (word >> 6) {
      case 000 -> executeWithoutOperands(word);
      case 001 -> operands.setRegister(PC, jumpTarget(field));
      case 002 -> returnOrSetCodes(word);
      case 003 -> swapBytes(operands.locate(field, WORD));
      case 040, 041, 042, 043, 044, 045, 046, 047 -> call(source(word) & 7, jumpTarget(field));
      case 064 -> mark(field);
      case 065 -> moveFromPreviousSpace(field);
      case 066 -> moveToPreviousSpace(field);
      case 067 -> extendSign(field);
      default -> throw new Trap(Trap.RESERVED_INSTRUCTION);
    }
  }

  private void executeWithoutOperands(int word) {
    switch (word) {
      case 0 -> halt();
      case 1 -> attention.raise(Attention.WAIT);
      case 2 -> returnFromTrap(true); // RTI
      case 3 -> throw new Trap(Trap.BREAKPOINT);
      case 4 -> throw new Trap(Trap.INPUT_OUTPUT);
      case 5 -> reset();
      case 6 -> returnFromTrap(false); // RTT
      case 7 -> operands.setRegister(0, PROCESSOR_TYPE);
      default -> throw new Trap(Trap.RESERVED_INSTRUCTION);
    }
  }

  private void halt() {
    if (status.mode() != StatusWord.KERNEL) {
      throw new Trap(Trap.RESERVED_INSTRUCTION);
    }
    attention.raise(Attention.HALT);
  }

  private void reset() {
    if (status.mode() == StatusWord.KERNEL) {
      space.resetDevices();
    }
  }

  /** The address is worked out in the current space; only the last access uses the previous. */
  private void moveFromPreviousSpace(int field) {
    int place = operands.locate(field, WORD);
    int value;
    if (place >= 0) {
      value = space.readWord(status.previousMode(), place);
    } else {
      value = field == SP ? stacks.of(status.previousMode()) : operands.register(field);
    }
    operands.push(arithmetic.logical(value, WORD));
  }

  private void moveToPreviousSpace(int field) {
    int value = arithmetic.logical(operands.pop(), WORD);
    int place = operands.locate(field, WORD);
    if (place >= 0) {
      space.writeWord(status.previousMode(), place, value);
    } else if (field == SP) {
      stacks.set(status.previousMode(), value);
    } else {
      operands.setRegister(field, value);
    }
  }

  private int jumpTarget(int field) {
    if (Operands.isRegister(field)) {
      throw new Trap(Trap.BUS_ERROR);
    }
    return operands.locate(field, WORD);
  }

  private void call(int link, int target) {
    operands.push(link == SP ? operands.register(SP) - 2 : operands.register(link));
    operands.setRegister(link, operands.register(PC));
    operands.setRegister(PC, target);
  }

  private void returnOrSetCodes(int word) {
    if (word < 0000210) { // RTS
      operands.setRegister(PC, operands.register(word & 7));
      operands.setRegister(word & 7, operands.pop());
    } else if (word < 0000240) {
      throw new Trap(Trap.RESERVED_INSTRUCTION);
    } else {
      int codes = word & 017;
      status.setWord(word < 0000260 ? status.word() & ~codes : status.word() | codes);
    }
  }

  private void returnFromTrap(boolean tracesAtOnce) {
    int stack = operands.register(SP);
    int counter = space.readWord(stack);
    int statusWord = space.readWord((stack + 2) & 0xFFFF);
    operands.setRegister(SP, stack + 4);
    status.restore(statusWord);
    operands.setRegister(PC, counter);
    attention.raise(tracesAtOnce && status.isTracing() ? Attention.TRACE : Attention.STATUS);
  }

  private void mark(int words) {
    int stack = (operands.register(PC) + 2 * words) & 0xFFFF;
    operands.setRegister(PC, operands.register(MARK_LINK));
    operands.setRegister(MARK_LINK, space.readWord(stack));
    operands.setRegister(SP, stack + 2);
  }

  private void swapBytes(int place) {
    operands.store(place, arithmetic.swapBytes(operands.loadToModify(place, WORD)), WORD);
  }

  private void extendSign(int field) {
    int value = arithmetic.logical(status.isNegative() ? 0xFFFF : 0, WORD);
    operands.store(operands.locate(field, WORD), value, WORD);
  }

  private static int source(int word) {
    return word >> 6 & 077;
  }

  private static int destination(int word) {
    return word & 077;
  }
}
