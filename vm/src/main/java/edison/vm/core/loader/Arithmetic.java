package edison.vm.core.loader;

import edison.vm.code.Architecture;
import edison.vm.core.loader.Operand.Constant;
import edison.vm.core.register.Op;

/** Translates the arithmetic operators, choosing the forms that hold a constant. */
final class Arithmetic {
  private final Architecture architecture;
  private final CodeWriter out;
  private final OperandStack stack;

  /** Not in observed code, where an element at a constant index would lose its event. */
  private final boolean folds;

  Arithmetic(Context context, CodeWriter out, OperandStack stack) {
    this.architecture = context.architecture();
    this.folds = !context.style().isObserved();
    this.out = out;
    this.stack = stack;
  }

  /** An operator whose operands may change places. */
  void commutative(Op withRegister, Op withConstant) {
    Operand right = stack.pop();
    Operand left = stack.pop();
    if (folded(withRegister, left, right)) {
      return;
    }
    int slot = stack.reserve(1);
    if (right instanceof Constant constant && isShort(constant)) {
      emit(withConstant, slot, stack.registerOf(left, slot), constant.word());
    } else if (left instanceof Constant constant && isShort(constant)) {
      emit(withConstant, slot, stack.registerOf(right, slot + 1), constant.word());
    } else {
      emit(withRegister, slot, left, right);
    }
  }

  void subtract() {
    Operand right = stack.pop();
    Operand left = stack.pop();
    if (folded(Op.SUBTRACT, left, right)) {
      return;
    }
    int slot = stack.reserve(1);
    if (right instanceof Constant constant && constant.word() > 0 && isShort(constant)) {
      emit(Op.ADD_K, slot, stack.registerOf(left, slot), -constant.word());
    } else if (left instanceof Constant constant) {
      emit(Op.SUBTRACT_FROM_K, slot, stack.registerOf(right, slot + 1), constant.word());
    } else {
      emit(Op.SUBTRACT, slot, left, right);
    }
  }

  /** Division by a positive constant cannot fail, so that form has no checks. */
  void divide(Op withRegister, Op withConstant) {
    Operand right = stack.pop();
    Operand left = stack.pop();
    if (folded(withRegister, left, right)) {
      return;
    }
    int slot = stack.reserve(1);
    if (right instanceof Constant constant && constant.word() > 0) {
      emit(withConstant, slot, stack.registerOf(left, slot), constant.word());
    } else {
      emit(withRegister, slot, left, right);
    }
  }

  void negate() {
    Operand operand = stack.pop();
    if (operand instanceof Constant constant && constant.word() > architecture.leastInteger()) {
      stack.push(new Constant(-constant.word()));
    } else {
      int slot = stack.reserve(1);
      emit(Op.SUBTRACT_FROM_K, slot, stack.registerOf(operand, slot), 0);
    }
  }

  /** Pushes the result of an operator on two constants, unless it would fail. */
  private boolean folded(Op op, Operand left, Operand right) {
    if (!folds || !(left instanceof Constant first) || !(right instanceof Constant second)) {
      return false;
    }
    long x = first.word();
    long y = second.word();
    long result =
        switch (op) {
          case ADD -> x + y;
          case SUBTRACT -> x - y;
          case MULTIPLY -> x * y;
          case DIVIDE -> y > 0 ? x / y : Long.MAX_VALUE;
          default -> y > 0 && x >= 0 ? x % y : Long.MAX_VALUE;
        };
    boolean fits =
        result == (int) result
            && architecture.leastInteger() <= result
            && result <= architecture.greatestInteger();
    if (fits) {
      stack.push(new Constant((int) result));
    }
    return fits;
  }

  /** The check for overflow is quicker if it can rely on that. */
  private static boolean isShort(Constant constant) {
    return constant.word() == (short) constant.word();
  }

  private void emit(Op op, int slot, int register, int constant) {
    out.emit(op, slot, register).k = constant;
  }

  private void emit(Op op, int slot, Operand left, Operand right) {
    out.emit(op, slot, stack.registerOf(left, slot), stack.registerOf(right, slot + 1));
  }
}
