package edison.compiler.occam.generate;

import edison.compiler.emit.CodeBuilder;
import edison.compiler.emit.Label;
import edison.compiler.occam.check.Meanings;
import edison.compiler.occam.syntax.Expression;
import edison.compiler.occam.syntax.Expression.Operation;
import edison.compiler.occam.syntax.Operator;
import edison.vm.code.Opcode;
import java.util.List;
import java.util.OptionalInt;

/** Turns a condition into jumps, without forming its truth value. Any word but 0 is true. */
final class Conditions {
  private final CodeBuilder code;
  private final Meanings meanings;
  private final Expressions expressions;

  Conditions(CodeBuilder code, Meanings meanings, Expressions expressions) {
    this.code = code;
    this.meanings = meanings;
    this.expressions = expressions;
  }

  /** Jumps if the condition has this outcome, and else goes on. */
  void jumpIf(Expression condition, boolean outcome, Label target) {
    int mark = code.frame().mark();
    OptionalInt constant = meanings.valueOf(condition);
    if (constant.isPresent()) {
      if ((constant.getAsInt() != 0) == outcome) {
        code.jump(target);
      }
    } else if (condition instanceof Expression.Parenthesized parenthesized) {
      jumpIf(parenthesized.inner(), outcome, target);
    } else if (condition instanceof Expression.Inversion inversion) {
      jumpIfAllOnes(inversion.operand(), !outcome, target);
    } else if (condition instanceof Operation operation && operation.operator().isLazy()) {
      junction(operation, outcome, target);
    } else if (condition instanceof Operation operation && operation.operator().isComparison()) {
      expressions.prepare(operation);
      expressions.apply(operation);
      test(outcome, target);
    } else {
      compare(condition, 0);
      test(!outcome, target);
    }
    code.frame().release(mark);
  }

  /** AND stops at an operand that is 0, but OR only at one that is TRUE itself. */
  private void junction(Operation operation, boolean outcome, Label target) {
    List<Expression> operands = operation.operands();
    boolean isOr = operation.operator() == Operator.OR;
    Label other = new Label();
    Label decided = isOr == outcome ? target : other;
    for (Expression operand : operands.subList(0, operands.size() - 1)) {
      if (isOr) {
        jumpIfAllOnes(operand, true, decided);
      } else {
        jumpIf(operand, false, decided);
      }
    }
    jumpIf(operands.get(operands.size() - 1), outcome, target);
    code.place(other);
  }

  private void jumpIfAllOnes(Expression operand, boolean outcome, Label target) {
    if (isTruthValue(operand)) {
      jumpIf(operand, outcome, target);
    } else {
      compare(operand, Expressions.TRUE);
      test(outcome, target);
    }
  }

  /** Whether an expression can only be TRUE or FALSE. */
  private static boolean isTruthValue(Expression expression) {
    if (expression instanceof Operation operation && !operation.operator().isLazy()) {
      return operation.operator().isComparison();
    }
    boolean logical =
        expression instanceof Operation
            || expression instanceof Expression.Inversion
            || expression instanceof Expression.Parenthesized;
    return logical && expression.parts().stream().allMatch(Conditions::isTruthValue);
  }

  private void compare(Expression expression, int word) {
    expressions.prepare(expression);
    expressions.value(expression);
    code.equalTo(word);
  }

  /** Jumps if the comparison just made has this outcome. */
  private void test(boolean outcome, Label target) {
    if (outcome) {
      code.emit(Opcode.NOT);
    }
    code.jumpUnless(target);
  }
}
