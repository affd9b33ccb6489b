package edison.vm.pdp11;

import static edison.vm.pdp11.Arithmetic.WORD;
import static edison.vm.pdp11.Operands.PC;
import static edison.vm.pdp11.Operands.SP;

import edison.vm.device.IoPage;

/**
 * A short cut for what programs spend nearly all their time on: branches, and MOV, CMP, ADD and SUB
 * among registers and words of the store. None of these can trap or need attention. It declines any
 * other instruction before it has changed anything, and {@link InstructionSet} executes that one.
 *
 * <p>This class is for a processor with mapping off.
 */
sealed class FastPath permits MappedFastPath {
  /** With both its extra words, in bytes. */
  static final int LONGEST_INSTRUCTION = 6;

  private static final int MOV = 001;
  private static final int CMP = 002;
  private static final int ADD = 006;
  private static final int SUB = 016;
  private static final int OPERATIONS = 1 << MOV | 1 << CMP | 1 << ADD | 1 << SUB;
  private static final int IMMEDIATE = 027;

  private static final int DECLINED = MemoryManagement.ELSEWHERE;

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
    for (; done < limit && holdsInstruction(counter); done++) {
      int word = codeWord(counter);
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

  /** Whether an instruction of any length at this address lies in the store. */
  boolean holdsInstruction(int address) {
    return address <= IoPage.START - LONGEST_INSTRUCTION;
  }

  /** A word of the instruction that {@link #holdsInstruction} was last asked about. */
  int codeWord(int address) {
    return store[address >> 1];
  }

  /** Where in the store an address can be read, or {@code DECLINED}. */
  int readable(int address) {
    return address < IoPage.START ? address : DECLINED;
  }

  /** Where in the store an address can be written, or {@code DECLINED}. */
  int writable(int address) {
    return address < IoPage.START ? address : DECLINED;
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
      return (word >> 6 & 077) == IMMEDIATE ? finish(word, codeWord(next), 0, next + 2) : DECLINED;
    }
    int source = registers[number];
    if (mode != 0) {
      int address = readable(locate(mode, number, source, next));
      if (address == DECLINED) {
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
    int place = locate(mode, number, base, next);
    int address = word >> 12 == CMP ? readable(place) : writable(place);
    if (address == DECLINED) {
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
      address += codeWord(next);
    } else if (mode >= 4) {
      address -= 2;
      if (number == SP && address < Operands.STACK_LIMIT) {
        return DECLINED;
      }
    }
    address &= 0xFFFF;
    if ((mode & 1) == 0 || mode == 1) {
      return address;
    }
    int pointer = readable(address);
    return pointer == DECLINED ? DECLINED : store[pointer >> 1];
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
