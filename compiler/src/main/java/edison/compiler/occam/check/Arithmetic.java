package edison.compiler.occam.check;

import edison.compiler.occam.syntax.Expression;
import edison.compiler.occam.syntax.Operator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;

/** The operators, applied to constants. */
final class Arithmetic {
  private static final int TRUE = -1;
  private static final int FALSE = 0;

  private Arithmetic() {}

  /** The value of an operation, given those of its operands, which are all asked for. */
  static OptionalInt fold(
      Expression.Operation operation, Function<Expression, OptionalInt> values) {
    List<Expression> operands = operation.operands();
    OptionalInt result = values.apply(operands.get(0));
    for (Expression operand : operands.subList(1, operands.size())) {
      OptionalInt right = values.apply(operand);
      if (result.isPresent() && !decides(operation.operator(), result.getAsInt())) {
        result =
            right.isPresent()
                ? apply(operation.operator(), result.getAsInt(), right.getAsInt())
                : right;
      }
    }
    return result;
  }

  /** The result; none for a division by zero or a negative shift. */
  private static OptionalInt apply(Operator operator, int left, int right) {
    boolean fails =
        switch (operator) {
          case DIVIDE, REMAINDER -> right == 0;
          case SHIFT_UP, SHIFT_DOWN -> right < 0;
          default -> false;
        };
    return fails ? OptionalInt.empty() : OptionalInt.of(result(operator, left, right));
  }

  /** Whether the left operand is the result, so that the right one is not evaluated. */
  static boolean decides(Operator operator, int left) {
    return (operator == Operator.AND && left == FALSE) || (operator == Operator.OR && left == TRUE);
  }

  private static int result(Operator operator, int left, int right) {
    return switch (operator) {
      case ADD -> left + right;
      case SUBTRACT -> left - right;
      case MULTIPLY -> left * right;
      case DIVIDE -> left / right;
      case REMAINDER -> left % right;
      case BIT_AND -> left & right;
      case BIT_OR -> left | right;
      case BIT_XOR -> left ^ right;
      case SHIFT_UP -> right < Integer.SIZE ? left << right : 0;
      case SHIFT_DOWN -> right < Integer.SIZE ? left >>> right : 0;
      case AND, OR -> decides(operator, left) ? left : right;
      case EQUAL -> truth(left == right);
      case NOT_EQUAL -> truth(left != right);
      case LESS -> truth(left < right);
      case GREATER -> truth(left > right);
      case NOT_GREATER -> truth(left <= right);
      case NOT_LESS -> truth(left >= right);
      case AFTER -> truth(left - right > 0);
    };
  }

  private static int truth(boolean holds) {
    return holds ? TRUE : FALSE;
  }
}
