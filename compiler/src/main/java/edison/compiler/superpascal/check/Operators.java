package edison.compiler.superpascal.check;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.pascal.model.Operator;
import edison.compiler.pascal.model.Type;
import edison.compiler.pascal.model.Value;
import edison.compiler.pascal.syntax.Expression;
import edison.compiler.superpascal.model.OwnValue;
import edison.compiler.superpascal.model.Predefined;
import edison.compiler.superpascal.syntax.ErrorClass;
import java.util.Optional;

/** Checks the operands of operators, and works out those between constants. */
final class Operators {
  private final Reporter reporter;

  Operators(Reporter reporter) {
    this.reporter = reporter;
  }

  /** An integer as a real; any other value as it is. */
  static Value asReal(Value value) {
    if (value.type() != Predefined.INTEGER) {
      return value;
    }
    return value instanceof Value.Ordinal integer
        ? Predefined.real(integer.number())
        : new OwnValue.Converted(value);
  }

  Value unary(Expression.Unary unary, Value operand) {
    Type type = operand.type();
    boolean isNot = unary.operation().operator() == Operator.NOT;
    if (isNot ? type != Predefined.BOOLEAN : !Predefined.isNumeric(type)) {
      reporter.wrongType(unary.operand().span(), isNot ? "boolean" : "integer or real", type);
      return Predefined.FAULTY;
    }
    if (unary.operation().operator() == Operator.PLUS) {
      return operand;
    } else if (operand instanceof Value.Real real) {
      return Predefined.real(-real.number());
    } else if (!isNot && operand instanceof Value.Ordinal integer) {
      return new Value.Ordinal(-integer.number(), type);
    }
    return new Value.Unary(unary.operation().operator(), operand, type, unary.span());
  }

  Value binary(Expression.Binary binary, Value first, Value second) {
    if (first.type() == Predefined.UNKNOWN || second.type() == Predefined.UNKNOWN) {
      return Predefined.FAULTY;
    }
    Operator operator = binary.operation().operator();
    boolean onReals =
        operator == Operator.SLASH
            || first.type() == Predefined.REAL
            || second.type() == Predefined.REAL;
    Value left = onReals ? asReal(first) : first;
    Value right = onReals ? asReal(second) : second;
    Type type = left.type();
    if (type != right.type() || !applies(operator, type)) {
      refuse(binary, first.type(), second.type());
      return Predefined.FAULTY;
    }
    Value operation =
        new Value.Binary(
            left,
            operator,
            right,
            operator.level() == Operator.Level.RELATION ? Predefined.BOOLEAN : type,
            binary.operation().span());
    return left instanceof Value.Ordinal one && right instanceof Value.Ordinal other
        ? folded(one.number(), operator, other.number()).orElse(operation)
        : operation;
  }

  private static boolean applies(Operator operator, Type type) {
    return switch (operator) {
      case PLUS, MINUS, TIMES, SLASH -> Predefined.isNumeric(type);
      case DIV, MOD -> type == Predefined.INTEGER;
      case AND, OR -> type == Predefined.BOOLEAN;
      case EQUAL, NOT_EQUAL -> true;
      default -> type.isOrdinal() || type == Predefined.REAL || type == Predefined.STRING;
    };
  }

  /** What could fail is left to the run, and so is the one integer that has no negative. */
  private static Optional<Value> folded(long left, Operator operator, long right) {
    long result =
        switch (operator) {
          case PLUS -> left + right;
          case MINUS -> left - right;
          case TIMES -> left * right;
          case DIV -> right == 0 ? Long.MAX_VALUE : left / right;
          default -> Long.MAX_VALUE;
        };
    return Math.abs(result) <= Integer.MAX_VALUE
        ? Optional.of(new Value.Ordinal((int) result, Predefined.INTEGER))
        : Optional.empty();
  }

  private void refuse(Expression.Binary binary, Type left, Type right) {
    Operator operator = binary.operation().operator();

    Diagnostic error =
        ErrorClass.TYPE.at(
            binary.operation().span(),
            binary.operation().symbol().quoted()
                + " does not apply to "
                + left.name()
                + " and "
                + Reporter.nameBeside(left, right));
    boolean isLogical = operator == Operator.AND || operator == Operator.OR;
    reporter.report(
        isLogical
            ? error.withHelp("put each comparison in parentheses, as in (a < b) and (b < c)")
            : error);
  }
}
