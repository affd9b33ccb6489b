package edison.vm.core.interpreter;

import static edison.vm.code.VerifiedCode.GREATEST_MEMBER;

import edison.vm.core.memory.Fault;
import edison.vm.core.register.Instruction;

/**
 * Fetches and tests the operands of an instruction {@code i}, in the frame {@code f} of the store
 * {@code s}.
 */
final class Operands {
  private Operands() {}

  static int a(int[] s, int f, Instruction i) {
    Instruction.pin();
    return s[f + i.a];
  }

  static int b(int[] s, int f, Instruction i) {
    Instruction.pin();
    return s[f + i.b];
  }

  static int c(int[] s, int f, Instruction i) {
    Instruction.pin();
    return s[f + i.c];
  }

  static int word(int[] s, int f, Instruction i) {
    return s[i.place(s, f)];
  }

  static int element(int[] s, int f, Instruction i) {
    return s[positionOf(s, f, i)];
  }

  static int positionOf(int[] s, int f, Instruction i) {
    return positionOf(s, f, i, c(s, f, i));
  }

  static int positionOf(int[] s, int f, Instruction i, int index) {
    return distance(i, index) + i.place(s, f);
  }

  /** Where an element lies in the row that the part before has selected. */
  static int positionInRow(int[] s, int f, Instruction i, int row) {
    return row + i.offset + distance(i, c(s, f, i));
  }

  /** How many words into its array an element lies. */
  static int distance(Instruction i, int index) {
    int position = index - i.low;
    if (position < 0 || position > i.last) {
      throw Fault.index(i, index);
    }
    return position * i.words;
  }

  static int membership(int[] s, int f, Instruction i) {
    int member = checkedMember(b(s, f, i), i);
    return (s[i.place(s, f) + (member >> 4)] >> (member & 15)) & 1;
  }

  static int membershipK(int[] s, int f, Instruction i) {
    int member = checkedMember(b(s, f, i), i);
    return (i.values[member >> 4] >> (member & 15)) & 1;
  }

  static int checkedMember(int member, Instruction i) {
    if (member < 0 || member > GREATEST_MEMBER) {
      throw Fault.member(i, member);
    }
    return member;
  }

  static int remainderK(int[] s, int f, Instruction i) {
    return remainderK(b(s, f, i), i);
  }

  static int remainderK(int dividend, Instruction i) {
    int remainder = dividend % i.k;
    return remainder < 0 ? remainder + i.lift : remainder;
  }

  static boolean isWithin(int[] s, int f, Instruction i) {
    return isWithin(i, b(s, f, i));
  }

  static boolean isWithin(Instruction i, int word) {
    return word + i.bias <= i.bound;
  }

  static boolean isElementWithin(int[] s, int f, Instruction i) {
    return isWithin(i.next, element(s, f, i));
  }

  static boolean isElementLess(int[] s, int f, Instruction i) {
    return element(s, f, i) < c(s, f, i.next);
  }

  static boolean isElementGreater(int[] s, int f, Instruction i) {
    return element(s, f, i) > b(s, f, i.next);
  }

  static boolean isElementAnd(int[] s, int f, Instruction i, int index) {
    return (s[positionOf(s, f, i, index)] & c(s, f, i.next)) != 0;
  }

  static boolean isWordLess(int[] s, int f, Instruction i) {
    return word(s, f, i) < c(s, f, i.next);
  }

  static boolean isWordGreater(int[] s, int f, Instruction i) {
    return word(s, f, i) > b(s, f, i.next);
  }

  static Instruction result(int[] s, int f, Instruction i, int word) {
    s[f + i.a] = word;
    return i.next;
  }

  static Instruction truth(int[] s, int f, Instruction i, boolean holds) {
    return result(s, f, i, holds ? 1 : 0);
  }
}
