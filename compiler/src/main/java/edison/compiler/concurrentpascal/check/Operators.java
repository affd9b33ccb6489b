package edison.compiler.concurrentpascal.check;

import edison.compiler.concurrentpascal.model.Predefined;
import edison.compiler.concurrentpascal.model.SetType;
import edison.compiler.concurrentpascal.syntax.Symbol;
import edison.compiler.pascal.model.Operator;
import edison.compiler.pascal.model.OrdinalType;
import edison.compiler.pascal.model.Type;
import edison.compiler.pascal.model.Value;
import edison.compiler.scan.Token;

/** The types that each operator takes and gives. */
final class Operators {
  private Operators() {}

  static Value unary(Token<Symbol> operator, Value operand, Findings findings) {
    Type type = operand.type();
    if (type == Predefined.UNKNOWN) {
      return Predefined.FAULTY;
    } else if (operator.symbol() == Symbol.NOT
        ? !Predefined.BOOLEAN.isBaseOf(type)
        : !isNumber(type)) {
      return refuse(operator, type.name(), findings);
    }
    return operator.symbol() == Symbol.PLUS
        ? operand
        : new Value.Unary(operatorOf(operator.symbol()), operand, type, operator.span());
  }

  static Value binary(Value left, Token<Symbol> operator, Value right, Findings findings) {
    Type first = left.type();
    Type second = right.type();
    Symbol symbol = operator.symbol() == Symbol.AMPERSAND ? Symbol.AND : operator.symbol();
    if (first == Predefined.UNKNOWN || second == Predefined.UNKNOWN) {
      return Predefined.FAULTY;
    }
    boolean fitting =
        symbol == Symbol.IN
            ? first instanceof OrdinalType
                && second instanceof SetType set
                && Predefined.areCompatible(set.member(), first)
            : Predefined.areCompatible(first, second) && applies(symbol, first);
    if (!fitting) {
      return refuse(
          operator, first.name() + " and " + second.name() + hint(symbol, first, second), findings);
    }
    Type result =
        switch (symbol) {
          case IN, EQUAL, NOT_EQUAL, LESS, GREATER, NOT_LESS, NOT_GREATER -> Predefined.BOOLEAN;
          default -> wider(first, second);
        };
    return new Value.Binary(left, operatorOf(symbol), right, result, operator.span());
  }

  static boolean isNumber(Type type) {
    return type == Predefined.REAL || Predefined.INTEGER.isBaseOf(type);
  }

  private static Operator operatorOf(Symbol symbol) {
    return switch (symbol) {
      case PLUS -> Operator.PLUS;
      case MINUS -> Operator.MINUS;
      case ASTERISK -> Operator.TIMES;
      case SLASH -> Operator.SLASH;
      case DIV -> Operator.DIV;
      case MOD -> Operator.MOD;
      case NOT -> Operator.NOT;
      case AND -> Operator.AND;
      case OR -> Operator.OR;
      case EQUAL -> Operator.EQUAL;
      case NOT_EQUAL -> Operator.NOT_EQUAL;
      case LESS -> Operator.LESS;
      case NOT_LESS -> Operator.NOT_LESS;
      case GREATER -> Operator.GREATER;
      case NOT_GREATER -> Operator.NOT_GREATER;
      case IN -> Operator.IN;
      default -> throw new IllegalArgumentException(symbol + " is no operator");
    };
  }

  private static boolean applies(Symbol operator, Type type) {
    boolean ordered =
        type instanceof OrdinalType || type == Predefined.REAL || Predefined.isString(type);
    return switch (operator) {
      case EQUAL, NOT_EQUAL -> !type.isActive();
      case LESS, GREATER -> ordered;
      case NOT_LESS, NOT_GREATER -> ordered || type instanceof SetType;
      case PLUS, ASTERISK -> isNumber(type);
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

  private static String hint(Symbol operator, Type first, Type second) {
    if (isNumber(first) && isNumber(second) && !Predefined.areCompatible(first, second)) {
      return "; CONV makes a real of an integer";
    } else if (operator == Symbol.SLASH && isNumber(first)) {
      return "; integers are divided by DIV";
    } else if (first instanceof SetType
        && (operator == Symbol.PLUS || operator == Symbol.ASTERISK)) {
      return "; sets are joined by OR and intersected by &";
    } else if (operator == Symbol.AND || operator == Symbol.OR) {
      return "; a comparison beside it needs parentheses";
    }
    return "";
  }

  private static Value refuse(Token<Symbol> operator, String operands, Findings findings) {
    return findings.faulty(
        Breach.OPERAND_TYPE,
        operator.span(),
        operator.symbol().quoted() + " does not apply to " + operands);
  }
}
