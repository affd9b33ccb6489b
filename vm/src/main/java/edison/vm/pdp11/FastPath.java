package edison.vm.pdp11;

import static edison.vm.pdp11.Arithmetic.WORD;
import static edison.vm.pdp11.Operands.PC;
import static edison.vm.pdp11.Operands.SP;

import edison.vm.device.IoPage;

/**
 * A short cut for what programs spend nearly all their time on: branches, and the instructions on
 * one or two words among registers and the store. None of these can trap or need attention. It
 * declines any other instruction before it has changed anything, and {@link InstructionSet}
 * executes that one.
 *
 * <p>This class is for a processor with mapping off.
 */
sealed class FastPath permits MappedFastPath {
  /** With both its extra words, in bytes. */
  static final int LONGEST_INSTRUCTION = 6;

  private static final int MOV = 001;
  private static final int CMP = 002;
  private static final int BIT = 003;
  private static final int BIC = 004;
  private static final int BIS = 005;
  private static final int ADD = 006;
  private static final int SUB = 016;
  private static final int TWO_OPERANDS =
      1 << MOV | 1 << CMP | 1 << BIT | 1 << BIC | 1 << BIS | 1 << ADD | 1 << SUB;

  // The instructions on one word, by their bits 15-6.
  private static final int CLR = 0050;
  private static final int TST = 0057;
  private static final int ASL = 0063;

  // The modes of the program counter.
  private static final int IMMEDIATE = 2;
  private static final int ABSOLUTE = 3;
  private static final int RELATIVE = 6;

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
      int next;
      if ((TWO_OPERANDS >> (word >> 12) & 1) != 0) {
        next = withTwoOperands(word, counter + 2);
      } else if (word >> 6 >= CLR && word >> 6 <= ASL) {
        next = withOneOperand(word, counter + 2);
      } else {
        next = branch(word, counter + 2);
      }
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
  private int withOneOperand(int word, int next) {
    int mode = word >> 3 & 7;
    int number = word & 7;
    char[] words = registers;
    int index = number;
    if (mode != 0) {
      int place = locate(mode, number, registers[number], next);
      int address = word >> 6 == TST ? readable(place) : writable(place);
      if (address == DECLINED) {
        return DECLINED;
      }
      step(number, STEPS[mode]);
      words = store;
      index = address >> 1;
    } else if (number == PC) {
      return DECLINED;
    }
    if (word >> 6 == TST) {
      arithmetic.test(words[index], WORD);
    } else {
      words[index] = (char) arithmetic.modified(word >> 6, words[index], WORD);
    }
    return behind(mode, number, next);
  }

  /** Likewise. */
  private int withTwoOperands(int word, int next) {
    int mode = word >> 9 & 7;
    int number = word >> 6 & 7;
    int source = registers[number];
    if (number == PC && mode == IMMEDIATE) {
      source = codeWord(next);
    } else if (mode != 0) {
      int address = readable(locate(mode, number, source, next));
      if (address == DECLINED) {
        return DECLINED;
      }
      source = store[address >> 1];
    } else if (number == (word & 7) || number == PC) {
      // The 11/23 would read this register after the destination has stepped it.
      return DECLINED;
    }
    return finish(word, source, STEPS[mode], behind(mode, number, next));
  }

  /** The source's register has not been stepped yet, since the destination may be declined. */
  private int finish(int word, int source, int sourceStep, int next) {
    int sourceNumber = word >> 6 & 7;
    int mode = word >> 3 & 7;
    int number = word & 7;
    if (mode == 0) {
      if (number == PC && word >> 12 != MOV) {
        return DECLINED;
      }
      step(sourceNumber, sourceStep);
      if (number == PC) {
        return arithmetic.logical(source, WORD);
      }
      operate(word, source, registers, number);
      return next;
    }
    int base = registers[number] + (number == sourceNumber ? sourceStep : 0);
    int place = locate(mode, number, base, next);
    int address = word >> 12 == CMP || word >> 12 == BIT ? readable(place) : writable(place);
    if (address == DECLINED) {
      return DECLINED;
    }
    step(sourceNumber, sourceStep);
    step(number, STEPS[mode]);
    operate(word, source, store, address >> 1);
    return behind(mode, number, next);
  }

  /** The address behind an operand's extra word, if it has one. */
  private static int behind(int mode, int number, int next) {
    return mode >= 6 || number == PC ? next + 2 : next;
  }

  /** The address of an operand whose register holds {@code base}; nothing is stepped. */
  private int locate(int mode, int number, int base, int next) {
    if (number == PC) {
      return switch (mode) {
        case IMMEDIATE -> next;
        case ABSOLUTE -> codeWord(next);
        case RELATIVE -> (codeWord(next) + next + 2) & 0xFFFF;
        default -> DECLINED;
      };
    }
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

  /** What this does to the program counter is undone at the end of {@link #run}. */
  private void step(int number, int bytes) {
    registers[number] = (char) (registers[number] + bytes);
  }

  private void operate(int word, int source, char[] words, int index) {
    switch (word >> 12) {
      case MOV -> words[index] = (char) arithmetic.logical(source, WORD);
      case ADD -> words[index] = (char) arithmetic.add(words[index], source, WORD);
      case SUB -> words[index] = (char) arithmetic.subtract(words[index], source, WORD);
      case BIC -> words[index] = (char) arithmetic.logical(words[index] & ~source, WORD);
      case BIS -> words[index] = (char) arithmetic.logical(words[index] | source, WORD);
      case BIT -> arithmetic.logical(words[index] & source, WORD);
      default -> arithmetic.subtract(source, words[index], WORD);
    }
  }
}
