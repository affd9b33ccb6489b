package edison.vm.core.loader;

import edison.vm.core.loader.CodeWriter.Label;
import edison.vm.core.loader.Operand.Condition;
import edison.vm.core.loader.Operand.Constant;
import edison.vm.core.loader.Operand.Equal;
import edison.vm.core.loader.Operand.Less;
import edison.vm.core.loader.Operand.Odd;
import edison.vm.core.loader.Operand.Within;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import edison.vm.core.register.Range;
import java.util.Optional;

/**
 * Translates relations, boolean operators and the jumps that test them. A {@code bool} variable may
 * hold any word, so only the results of relations are taken to be 0 or 1.
 */
final class Logic {
  /** Bounds the recursion over one condition; a longer chain is computed piece by piece. */
  private static final int MAX_JUNCTION = 32;

  private final CodeWriter out;
  private final OperandStack stack;
  private final Conditions conditions;

  Logic(CodeWriter out, OperandStack stack, Conditions conditions) {
    this.out = out;
    this.stack = stack;
    this.conditions = conditions;
  }

  void less(boolean wanted) {
    order(false, wanted);
  }

  void greater(boolean wanted) {
    order(true, wanted);
  }

  private void order(boolean greater, boolean wanted) {
    Operand right = stack.pop();
    Operand left = stack.pop();
    int slot = stack.top();
    Condition condition;
    if (right instanceof Constant bound && leavesRoom(bound, greater)) {
      Range range = greater ? Range.above(bound.word()) : Range.below(bound.word());
      condition = new Within(stack.registerOf(left, slot), range);
    } else if (left instanceof Constant bound && leavesRoom(bound, !greater)) {
      Range range = greater ? Range.below(bound.word()) : Range.above(bound.word());
      condition = new Within(lowered(stack.registerOf(right, slot + 1), slot), range);
    } else {
      int first = stack.registerOf(left, slot);
      int second = stack.registerOf(right, slot + 1);
      condition = greater ? new Less(second, first, true) : new Less(first, second, true);
    }
    stack.push(wanted ? condition : condition.negated());
  }

  /** A word that lies in the slot of its condition is safe from the operands that follow. */
  private int lowered(int register, int slot) {
    Optional<Instruction> producer =
        register == slot + 1 ? out.producerOf(register) : Optional.empty();
    if (producer.isEmpty() || producer.get().op == Op.SET || producer.get().isShared) {
      return register;
    }
    producer.get().a = slot;
    return slot;
  }

  /** A range cannot be empty. */
  private static boolean leavesRoom(Constant bound, boolean above) {
    return bound.word() != (above ? Integer.MAX_VALUE : Integer.MIN_VALUE);
  }

  void equal(boolean wanted) {
    Operand right = stack.pop();
    Operand left = stack.pop();
    int slot = stack.top();
    int first = stack.registerOf(left, slot);
    Condition condition =
        right instanceof Constant constant
            ? new Within(first, Range.only(constant.word()))
            : new Equal(first, stack.registerOf(right, slot + 1), true);
    stack.push(wanted ? condition : condition.negated());
  }

  void not() {
    Operand operand = stack.pop();
    if (operand instanceof Condition condition) {
      stack.push(condition.negated());
    } else {
      int slot = stack.reserve(1);
      out.emit(Op.NOT, slot, stack.registerOf(operand, slot));
    }
  }

  void and() {
    Operand right = stack.pop();
    Operand left = stack.pop();
    int slot = stack.top();
    if ((left instanceof Condition || right instanceof Condition) && fits(left, right)) {
      join(lowestBit(left, slot), lowestBit(right, slot + 1), true);
    } else {
      bitwise(Op.AND, left, right);
    }
  }

  void or() {
    Operand right = stack.pop();
    Operand left = stack.pop();
    if (left instanceof Condition first && right instanceof Condition second && fits(left, right)) {
      join(first, second, false);
    } else {
      bitwise(Op.OR, left, right);
    }
  }

  /** A comparison of reals that has just been made is tested first, in the same dispatch. */
  private void join(Condition left, Condition right, boolean both) {
    boolean isRightFresh =
        right instanceof Within within
            && within.register() > stack.top()
            && out.producerOf(within.register(), Op.REAL_LESS).isPresent();
    stack.push(
        isRightFresh ? Conditions.join(right, left, both) : Conditions.join(left, right, both));
  }

  private static boolean fits(Operand left, Operand right) {
    return Conditions.sizeOf(left) + Conditions.sizeOf(right) <= MAX_JUNCTION;
  }

  private Condition lowestBit(Operand operand, int slot) {
    return operand instanceof Condition condition
        ? condition
        : new Odd(stack.registerOf(operand, slot), true);
  }

  private void bitwise(Op op, Operand left, Operand right) {
    int slot = stack.reserve(1);
    out.emit(op, slot, stack.registerOf(left, slot), stack.registerOf(right, slot + 1));
  }

  void jumpIfFalse(Label target) {
    Operand guard = stack.pop();
    if (guard instanceof Condition condition) {
      conditions.jump(condition, false, target);
      return;
    }
    int register = stack.registerOf(guard, stack.top());
    boolean isTemporary = register == stack.top();
    Optional<Instruction> and = out.producerOf(register, Op.AND);
    Optional<Instruction> not = out.producerOf(register, Op.NOT);
    if (isTemporary && and.isPresent()) {
      and.get().op = Op.IF_AND;
      out.aim(and.get(), target, false);
    } else if (isTemporary && not.isPresent()) {
      out.takeBack();
      conditions.jump(new Within(not.get().b, Range.only(1)), true, target);
    } else {
      conditions.jump(new Within(register, Range.TRUE), false, target);
    }
  }
}
