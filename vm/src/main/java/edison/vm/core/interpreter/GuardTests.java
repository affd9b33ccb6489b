package edison.vm.core.interpreter;

import static java.lang.Integer.MAX_VALUE;
import static java.lang.Integer.MIN_VALUE;

import edison.vm.core.process.ProcessState;
import edison.vm.core.register.Instruction;

/**
 * The tests that guards make of shared words. Each notes the values for which it would come out the
 * same, unless the loader has found that this outcome cannot be why the process waits.
 */
final class GuardTests {
  private GuardTests() {}

  static Instruction within(int[] s, int f, Instruction i, ProcessState process) {
    int position = i.place(s, f);
    int bias = i.bias;
    int bound = i.bound;
    return s[position] + bias <= bound
        ? toTarget(s, i, position, MIN_VALUE - bias, bound - bias, process)
        : toNext(s, i, position, bound - bias + 1, MAX_VALUE - bias, process);
  }

  static Instruction equal(int[] s, int f, Instruction i, ProcessState process) {
    int position = i.place(s, f);
    int other = s[f + i.c];
    return s[position] == other
        ? toTarget(s, i, position, other, other, process)
        : toNext(s, i, position, other + 1, other - 1, process);
  }

  static Instruction less(int[] s, int f, Instruction i, ProcessState process) {
    int position = i.place(s, f);
    int other = s[f + i.c];
    return s[position] < other
        ? toTarget(s, i, position, MIN_VALUE, other - 1, process)
        : toNext(s, i, position, other, MAX_VALUE, process);
  }

  static Instruction greater(int[] s, int f, Instruction i, ProcessState process) {
    int position = i.place(s, f);
    int other = s[f + i.c];
    return s[position] > other
        ? toTarget(s, i, position, other + 1, MAX_VALUE, process)
        : toNext(s, i, position, MIN_VALUE, other, process);
  }

  static Instruction and(int[] s, int f, Instruction i, int mask, ProcessState process) {
    if (mask == 0) {
      return i.next;
    }
    int position = i.place(s, f);
    int word = s[position];
    return (word & mask) != 0
        ? toTarget(s, i, position, word, word, process)
        : toNext(s, i, position, word, word, process);
  }

  private static Instruction toTarget(
      int[] s, Instruction i, int position, int first, int last, ProcessState process) {
    if (i.notesTarget && !process.patience.remains()) {
      process.comparisons.add(position, s[position], first, last);
    }
    return i.target;
  }

  private static Instruction toNext(
      int[] s, Instruction i, int position, int first, int last, ProcessState process) {
    if (i.notesNext && !process.patience.remains()) {
      process.comparisons.add(position, s[position], first, last);
    }
    return i.next;
  }
}
