package edison.vm.core.interpreter;

import static java.lang.Integer.MAX_VALUE;
import static java.lang.Integer.MIN_VALUE;

import edison.vm.core.memory.Comparisons;
import edison.vm.core.register.Instruction;

/**
 * The tests that guards make of shared words. Each notes the values for which it would come out the
 * same, unless the loader has found that this outcome cannot be why the process waits.
 */
final class GuardTests {
  private GuardTests() {}

  static Instruction within(int[] s, int f, Instruction i, Comparisons made) {
    int position = i.place(s, f);
    int bias = i.bias;
    int bound = i.bound;
    return s[position] + bias <= bound
        ? toTarget(s, i, position, MIN_VALUE - bias, bound - bias, made)
        : toNext(s, i, position, bound - bias + 1, MAX_VALUE - bias, made);
  }

  static Instruction equal(int[] s, int f, Instruction i, Comparisons made) {
    int position = i.place(s, f);
    int other = s[f + i.c];
    return s[position] == other
        ? toTarget(s, i, position, other, other, made)
        : toNext(s, i, position, other + 1, other - 1, made);
  }

  static Instruction less(int[] s, int f, Instruction i, Comparisons made) {
    int position = i.place(s, f);
    int other = s[f + i.c];
    return s[position] < other
        ? toTarget(s, i, position, MIN_VALUE, other - 1, made)
        : toNext(s, i, position, other, MAX_VALUE, made);
  }

  static Instruction greater(int[] s, int f, Instruction i, Comparisons made) {
    int position = i.place(s, f);
    int other = s[f + i.c];
    return s[position] > other
        ? toTarget(s, i, position, other + 1, MAX_VALUE, made)
        : toNext(s, i, position, MIN_VALUE, other, made);
  }

  static Instruction and(int[] s, int f, Instruction i, int mask, Comparisons made) {
    if (mask == 0) {
      return i.next;
    }
    int position = i.place(s, f);
    int word = s[position];
    return (word & mask) != 0
        ? toTarget(s, i, position, word, word, made)
        : toNext(s, i, position, word, word, made);
  }

  private static Instruction toTarget(
      int[] s, Instruction i, int position, int first, int last, Comparisons made) {
    if (i.notesTarget) {
      made.add(position, s[position], first, last);
    }
    return i.target;
  }

  private static Instruction toNext(
      int[] s, Instruction i, int position, int first, int last, Comparisons made) {
    if (i.notesNext) {
      made.add(position, s[position], first, last);
    }
    return i.next;
  }
}
