package edison.vm.pdp11;

import static edison.vm.pdp11.Arithmetic.WORD;
import static edison.vm.pdp11.Operands.PC;
import static edison.vm.pdp11.Operands.SP;

import edison.vm.device.IoPage;

/**
 * A short cut for what programs spend nearly all their time on: branches, and MOV, CMP, ADD and SUB
 * among registers and words of the store. None of these can trap or need attention. It declines any
 * other instruction before it has changed anything, and {@link InstructionSet} executes that one.
 */
final class FastPath {
  private static final int MOV = 001;
  private static final int CMP = 002;
  private static final int ADD = 006;
  private static final int SUB = 016;
  private static final int OPERATIONS = 1 << MOV | 1 << CMP | 1 << ADD | 1 << SUB;
  private static final int IMMEDIATE = 027;

  /** An instruction at or below this address lies in the store with both its extra words. */
  private static final int LAST_INSTRUCTION = IoPage.START - 6;

  /** Above every address, so that one comparison finds both this and the devices. */
  private static final int DECLINED = 0200000;

  /** By how much each addressing mode steps its register. */
  private static final byte[] STEPS = {0, 0, 2, 2, -2, -2, 0, 0};

  private final char[] store;
  private final char[] registers;
  private final StatusWord status;
  private final Arithmetic arithmetic;

  FastPath(char[] store, char[] registers, StatusWord status) {
    this.store = store;
    this.registers = registers;
    this.status = status;
    this.arithmetic = new Arithmetic(status);
  }

  /** Executes from 0 to {@code limit} instructions, and tells how many. */
  int run(int limit) {
    int counter = registers[PC];
    int done = 0;
    for (; done < limit && counter <= LAST_INSTRUCTION; done++) {
      int word = store[counter >> 1];
      int next =
          (OPERATIONS >> (word >> 12) & 1) != 0
              ? withTwoOperands(word, counter + 2)
              : branch(word, counter + 2);
      if (next == DECLINED) {
        break;
      }
      counter = next;
    }
    registers[PC] = (char) counter;
    return done;
  }

  private int branch(int word, int next) {
    if ((word & 074000) != 0 || word < 0400) {
      return DECLINED;
    }
    return status.satisfies(word) ? (next + 2 * (byte) word) & 0xFFFF : next;
  }

  /** Takes the address behind the instruction's first word, and gives the next instruction's. */
  private int withTwoOperands(int word, int next) {
    int mode = word >> 9 & 7;
    int number = word >> 6 & 7;
    if (number == PC) {
      return (word >> 6 & 077) == IMMEDIATE
          ? finish(word, store[next >> 1], 0, next + 2)
          : DECLINED;
    }
    int source = registers[number];
    if (mode != 0) {
      int address = locate(mode, number, source, next);
      if (address >= IoPage.START) {
        return DECLINED;
      }
      source = store[address >> 1];
    } else if (number == (word & 7)) {
      // The 11/23 would read this register after the destination has stepped it.
      return DECLINED;
    }
    return finish(word, source, STEPS[mode], mode >= 6 ? next + 2 : next);
  }

  /** The source's register has not been stepped yet, since the destination may be declined. */
  private int finish(int word, int source, int sourceStep, int next) {
    int sourceNumber = word >> 6 & 7;
    int mode = word >> 3 & 7;
    int number = word & 7;
    if (number == PC) {
      if (mode != 0 || word >> 12 != MOV) {
        return DECLINED;
      }
      step(sourceNumber, sourceStep);
      return arithmetic.logical(source, WORD);
    }
    if (mode == 0) {
      step(sourceNumber, sourceStep);
      operate(word, source, registers, number);
      return next;
    }
    int base = registers[number] + (number == sourceNumber ? sourceStep : 0);
    int address = locate(mode, number, base, next);
    if (address >= IoPage.START) {
      return DECLINED;
    }
    step(sourceNumber, sourceStep);
    step(number, STEPS[mode]);
    operate(word, source, store, address >> 1);
    return mode >= 6 ? next + 2 : next;
  }

  /** The address of an operand whose register holds {@code base}; nothing is stepped. */
  private int locate(int mode, int number, int base, int next) {
    int address = base;
    if (mode >= 6) {
      address += store[next >> 1];
    } else if (mode >= 4) {
      if (number == SP) {
        return DECLINED; // A push may overflow the stack.
      }
      address -= 2;
    }
    address &= 0xFFFF;
    boolean isDeferred = (mode & 1) != 0 && mode != 1;
    return isDeferred && address < IoPage.START ? store[address >> 1] : address;
  }

  private void step(int number, int bytes) {
    registers[number] = (char) (registers[number] + bytes);
  }

  private void operate(int word, int source, char[] words, int index) {
    switch (word >> 12) {
      case MOV -> words[index] = (char) arithmetic.logical(source, WORD);
      case ADD -> words[index] = (char) arithmetic.add(words[index], source, WORD);
      case SUB -> words[index] = (char) arithmetic.subtract(words[index], source, WORD);
      default -> arithmetic.subtract(source, words[index], WORD);
    }
  }
}
