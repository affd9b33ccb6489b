package edison.compiler.superpascal.check;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.superpascal.model.Type;
import edison.compiler.superpascal.model.Value;
import edison.compiler.superpascal.syntax.ErrorClass;
import edison.compiler.superpascal.syntax.Expression;
import edison.compiler.superpascal.syntax.Symbol;
import java.util.Optional;

/** Checks the operands of operators, and works out those between constants. */
final class Operators {
  private final Reporter reporter;

  Operators(Reporter reporter) {
    this.reporter = reporter;
  }

  /** An integer as a real; any other value as it is. */
  static Value asReal(Value value) {
    if (value.type() != Type.INTEGER) {
      return value;
    }
    return value instanceof Value.Ordinal integer
        ? new Value.Real(integer.number())
        : new Value.Converted(value);
  }

  Value unary(Expression.Unary unary, Value operand) {
    Type type = operand.type();
    boolean isNot = unary.operator() == Symbol.NOT;
    if (isNot ? type != Type.BOOLEAN : !type.isNumeric()) {
      reporter.wrongType(unary.operand().span(), isNot ? "boolean" : "integer or real", type);
      return Value.FAULTY;
    }
    if (unary.operator() == Symbol.PLUS) {
      return operand;
    } else if (operand instanceof Value.Real real) {
      return new Value.Real(-real.number());
    } else if (!isNot && operand instanceof Value.Ordinal integer) {
      return new Value.Ordinal(-integer.number(), type);
    }
    return new Value.Negation(operand, type, unary.span());
  }

  Value binary(Expression.Binary binary, Value first, Value second) {
    if (first.type() == Type.UNKNOWN || second.type() == Type.UNKNOWN) {
      return Value.FAULTY;
    }
    Symbol operator = binary.operator();
    boolean onReals =
        operator == Symbol.SLASH || first.type() == Type.REAL || second.type() == Type.REAL;
    Value left = onReals ? asReal(first) : first;
    Value right = onReals ? asReal(second) : second;
    Type type = left.type();
    if (type != right.type() || !applies(operator, type)) {
      refuse(binary, first.type(), second.type());
      return Value.FAULTY;
    }
    Value operation =
        new Value.Operation(
            left, operator, right, operator.isRelation() ? Type.BOOLEAN : type, binary.at());
    return left instanceof Value.Ordinal one && right instanceof Value.Ordinal other
        ? folded(one.number(), operator, other.number()).orElse(operation)
        : operation;
  }

  private static boolean applies(Symbol operator, Type type) {
    return switch (operator) {
      case PLUS, MINUS, STAR, SLASH -> type.isNumeric();
      case DIV, MOD -> type == Type.INTEGER;
      case AND, OR -> type == Type.BOOLEAN;
      case EQUAL, NOT_EQUAL -> true;
      default -> type.isOrdinal() || type == Type.REAL || type == Type.STRING;
    };
  }

  /** What could fail is left to the run, and so is the one integer that has no negative. */
  private static Optional<Value> folded(long left, Symbol operator, long right) {
    long result =
        switch (operator) {
          case PLUS -> left + right;
          case MINUS -> left - right;
          case STAR -> left * right;
          case DIV -> right == 0 ? Long.MAX_VALUE : left / right;
          default -> Long.MAX_VALUE;
        };
    return Math.abs(result) <= Integer.MAX_VALUE
        ? Optional.of(new Value.Ordinal((int) result, Type.INTEGER))
        : Optional.empty();
  }

  private void refuse(Expression.Binary binary, Type left, Type right) {
    Symbol operator = binary.operator();
    String another = left != right && left.name().equals(right.name()) ? "another type named " : "";
    Diagnostic error =
        ErrorClass.TYPE.at(
            binary.at(),
            operator.quoted()
                + " does not apply to "
                + left.name()
                + " and "
                + another
                + right.name());
    boolean isLogical = operator == Symbol.AND || operator == Symbol.OR;
    reporter.report(
        isLogical
            ? error.withHelp("put each comparison in parentheses, as in (a < b) and (b < c)")
            : error);
  }
}
