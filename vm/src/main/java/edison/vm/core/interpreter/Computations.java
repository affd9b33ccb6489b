package edison.vm.core.interpreter;

import edison.vm.Failure.Reason;
import edison.vm.code.RealLayout;
import edison.vm.code.Violation;
import edison.vm.code.WideOpcode;
import edison.vm.core.memory.Fault;
import edison.vm.core.memory.Store;
import edison.vm.core.memory.Vectors;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.Reals;
import java.util.Arrays;
import java.util.List;

/** The wide instructions that concern nobody but the running task. */
final class Computations {
  private static final List<Violation> VIOLATIONS = List.of(Violation.values());

  private final Store store;

  Computations(Store store) {
    this.store = store;
  }

  /** Carries out an instruction whose operands lie from position {@code p} on. */
  Instruction execute(int[] s, int p, Instruction i) {
    store.bulkWords += i.words;
    switch (i.wide) {
      case SHARING -> {}
      case CLEAR -> Arrays.fill(s, store.positionOf(s[p]), store.positionOf(s[p]) + i.words, 0);
      case COMPARE ->
          s[p] = Integer.signum(Arrays.compare(s, p, p + i.words, s, p + i.words, p + 2 * i.words));
      case STRUCTEQUAL -> {
        RealLayout.unsignZeros(i.values, s, p);
        RealLayout.unsignZeros(i.values, s, p + i.words);
        s[p] = Arrays.equals(s, p, p + i.words, s, p + i.words, p + 2 * i.words) ? 1 : 0;
      }
      case FAIL -> throw failure(s[p], 0, i);

      case REALEQUAL -> s[p] = Reals.at(s, p) == Reals.at(s, p + WideOpcode.REAL_WORDS) ? 1 : 0;
      case ROUND -> s[p] = RealArithmetic.toInteger(Reals.at(s, p), true, store.architecture, i);

      case BYTEASSIGN, SLICE -> Vectors.execute(s, p, i);
      case MOVESLICE -> {
        int length = s[p + 2];
        Vectors.execute(s, p, i);
        store.bulkWords += length;
      }
      default -> throw new IllegalStateException(i.wide + " has an instruction of its own");
    }
    return i.next;
  }

  /** Likewise for those that are short enough for the dispatch loop. */
  Instruction executeShort(int[] s, int p, Instruction i) {
    switch (i.wide) {
      case XOR -> s[p] ^= s[p + 1];
      case SHIFTLEFT -> s[p] = (int) ((long) s[p] << places(s[p + 1], i));
      case SHIFTRIGHT -> s[p] = (int) (Integer.toUnsignedLong(s[p]) >> places(s[p + 1], i));
      case SUBSCRIPT -> Vectors.subscript(s, p, i);
      default -> Vectors.byteValue(s, p, i);
    }
    return i.next;
  }

  /** The remainder that has the sign of its positive divisor. */
  static Instruction floorModulo(int[] s, int f, Instruction i) {
    int divisor = s[f + i.c];
    int dividend = s[f + i.b];
    if (divisor <= 0) {
      throw Fault.arithmetic(i, dividend + " mod " + divisor + " needs a positive divisor");
    }
    int remainder = dividend % divisor;
    return Operands.result(s, f, i, remainder < 0 ? remainder + divisor : remainder);
  }

  int absolute(int word, Instruction at) {
    if (word == store.architecture.leastInteger()) {
      throw Fault.arithmetic(at, "abs(" + word + ") is too large for an integer");
    }
    return Math.abs(word);
  }

  private static int places(int count, Instruction at) {
    if (count < 0) {
      throw new Fault(at, Reason.RANGE_ERROR, "a shift by " + count + " places");
    }
    return Math.min(count, Integer.SIZE);
  }

  static int checked(int word, Instruction at) {
    if (word < at.low || word > at.last) {
      throw failure(word, 2, at);
    }
    return word;
  }

  private static Fault failure(int word, int violation, Instruction at) {
    StringBuilder text = new StringBuilder();
    for (int index = violation + 1; index < at.values.length; index++) {
      text.append((char) at.values[index]);
    }
    return new Fault(
        at,
        reasonOf(at.values[violation]),
        text.toString().replaceFirst("#", Integer.toString(word)));
  }

  private static Reason reasonOf(int violation) {
    return Reason.valueOf(VIOLATIONS.get(violation).name());
  }
}
