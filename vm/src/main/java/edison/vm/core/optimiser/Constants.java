package edison.vm.core.optimiser;

import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import edison.vm.core.register.Range;
import edison.vm.core.register.Trait;

/** Puts a constant into an instruction, in place of a register that is known to hold it. */
final class Constants {
  private Constants() {}

  /** False, and nothing is changed, if the instruction reads the register and has no such form. */
  static boolean substitute(Instruction at, int register, int k) {
    boolean isA = at.op.has(Trait.READS_A) && at.a == register;
    boolean isB = at.op.has(Trait.READS_B) && at.b == register;
    boolean isC = at.op.has(Trait.READS_C) && at.c == register;
    if (!at.reads(register)) {
      return true;
    }
    // A sum with a short constant is checked more quickly, and a range round one is never empty.
    if (k != (short) k
        || (isC && (isA || isB))
        || (at.pointerMask != 0 && at.pointer == register)) {
      return false;
    }
    int other = isB ? at.c : at.b;
    return switch (at.op) {
      case MOVE -> become(at, Op.SET, 0, k);
      case STORE -> become(at, Op.STORE_K, 0, k);
      case STORE_ELEMENT -> isA ? become(at, Op.STORE_ELEMENT_K, 0, k) : select(at, Op.STORE, k);
      case STORE_ELEMENT_K -> select(at, Op.STORE_K, k);
      case LOAD_ELEMENT -> select(at, Op.LOAD, k);
      case INDEX -> select(at, Op.ADDRESS, k);
      case ADD -> isC && become(at, Op.ADD_K, other, k);
      case MULTIPLY -> isC && become(at, Op.MULTIPLY_K, other, k);
      case SUBTRACT ->
          isB ? become(at, Op.SUBTRACT_FROM_K, other, k) : k > 0 && become(at, Op.ADD_K, other, -k);
      case DIVIDE -> isC && k > 0 && become(at, Op.DIVIDE_K, other, k);
      case MODULO -> isC && k > 0 && become(at, Op.MODULO_K, other, k);
      case EQUAL -> compare(at, Op.WITHIN, other, Range.only(k));
      case IF_EQUAL -> compare(at, Op.IF_WITHIN, other, Range.only(k));
      case IF_LESS -> compare(at, Op.IF_WITHIN, other, isB ? Range.above(k) : Range.below(k));
      case IF_WITHIN -> decide(at, k + at.bias <= at.bound);
      default -> false;
    };
  }

  private static boolean become(Instruction at, Op op, int b, int k) {
    at.op = op;
    at.b = b;
    at.k = k;
    return true;
  }

  /** A wrong index must still fail, and only when it is reached. */
  private static boolean select(Instruction at, Op op, int index) {
    long position = (long) index - at.low;
    if (position < 0 || position > at.last) {
      return false;
    }
    at.op = op;
    at.offset += (int) position * at.words;
    at.last = 0;
    at.words = 0;
    return true;
  }

  private static boolean compare(Instruction at, Op op, int b, Range range) {
    range.writeTo(at);
    return become(at, op, b, 0);
  }

  private static boolean decide(Instruction test, boolean outcome) {
    test.next = outcome ? test.target : test.next;
    Shortcuts.skip(test);
    return true;
  }
}
