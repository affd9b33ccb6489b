package edison.compiler.concurrentpascal.check;

import edison.compiler.concurrentpascal.model.Predefined;
import edison.compiler.concurrentpascal.model.SetType;
import edison.compiler.pascal.model.Operator;
import edison.compiler.pascal.model.OrdinalType;
import edison.compiler.pascal.model.Type;
import edison.compiler.pascal.model.Value;
import edison.compiler.pascal.syntax.Expression;

/** The types that each operator takes and gives. */
final class Operators {
  private Operators() {}

  static Value unary(Expression.Operation operation, Value operand, Findings findings) {
    Type type = operand.type();
    if (type == Predefined.UNKNOWN) {
      return Predefined.FAULTY;
    } else if (operation.operator() == Operator.NOT
        ? !Predefined.BOOLEAN.isBaseOf(type)
        : !isNumber(type)) {
      return refuse(operation, type.name(), findings);
    }
    return operation.operator() == Operator.PLUS
        ? operand
        : new Value.Unary(operation.operator(), operand, type, operation.span());
  }

  static Value binary(Value left, Expression.Operation operation, Value right, Findings findings) {
    Type first = left.type();
    Type second = right.type();
    Operator operator = operation.operator();
    if (first == Predefined.UNKNOWN || second == Predefined.UNKNOWN) {
      return Predefined.FAULTY;
    }
    boolean fitting =
        operator == Operator.IN
            ? first instanceof OrdinalType
                && second instanceof SetType set
                && Predefined.areCompatible(set.member(), first)
            : Predefined.areCompatible(first, second) && applies(operator, first);
    if (!fitting) {
      return refuse(
          operation,
          first.name() + " and " + second.name() + hint(operator, first, second),
          findings);
    }
    Type result =
        operator.level() == Operator.Level.RELATION ? Predefined.BOOLEAN : wider(first, second);
    return new Value.Binary(left, operator, right, result, operation.span());
  }

  static boolean isNumber(Type type) {
    return type == Predefined.REAL || Predefined.INTEGER.isBaseOf(type);
  }

  private static boolean applies(Operator operator, Type type) {
    boolean ordered =
        type instanceof OrdinalType || type == Predefined.REAL || Predefined.isString(type);
    return switch (operator) {
      case EQUAL, NOT_EQUAL -> !type.isActive();
      case LESS, GREATER -> ordered;
      case NOT_LESS, NOT_GREATER -> ordered || type instanceof SetType;
      case PLUS, TIMES -> isNumber(type);
      case MINUS -> isNumber(type) || type instanceof SetType;
      case SLASH -> type == Predefined.REAL;
      case DIV, MOD -> Predefined.INTEGER.isBaseOf(type);
      default -> Predefined.BOOLEAN.isBaseOf(type) || type instanceof SetType;
    };
  }

  private static Type wider(Type first, Type second) {
    if (first instanceof OrdinalType ordinal) {
      return ordinal.base();
    }
    return first instanceof SetType set && set.member() == Predefined.UNKNOWN ? second : first;
  }

  private static String hint(Operator operator, Type first, Type second) {
    if (isNumber(first) && isNumber(second) && !Predefined.areCompatible(first, second)) {
      return "; CONV makes a real of an integer";
    } else if (operator == Operator.SLASH && isNumber(first)) {
      return "; integers are divided by DIV";
    } else if (first instanceof SetType
        && (operator == Operator.PLUS || operator == Operator.TIMES)) {
      return "; sets are joined by OR and intersected by &";
    } else if (operator == Operator.AND || operator == Operator.OR) {
      return "; a comparison beside it needs parentheses";
    }
    return "";
  }

  private static Value refuse(Expression.Operation operation, String operands, Findings findings) {
    return findings.faulty(
        ErrorClass.OPERAND_TYPE,
        operation.span(),
        operation.symbol().quoted() + " does not apply to " + operands);
  }
}
