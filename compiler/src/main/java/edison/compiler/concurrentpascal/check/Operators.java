package edison.compiler.concurrentpascal.check;

import edison.compiler.concurrentpascal.model.Ordinal;
import edison.compiler.concurrentpascal.model.SetType;
import edison.compiler.concurrentpascal.model.Type;
import edison.compiler.concurrentpascal.model.Value;
import edison.compiler.concurrentpascal.syntax.Symbol;
import edison.compiler.scan.Token;

/** The types that each operator takes and gives. */
final class Operators {
  private Operators() {}

  static Value unary(Token<Symbol> operator, Value operand, Findings findings) {
    Type type = operand.type();
    if (type == Type.Basic.UNKNOWN) {
      return Value.FAULTY;
    } else if (operator.symbol() == Symbol.NOT
        ? !Ordinal.BOOLEAN.isBaseOf(type)
        : !isNumber(type)) {
      return refuse(operator, type.name(), findings);
    }
    return operator.symbol() == Symbol.PLUS
        ? operand
        : new Value.Unary(operator.symbol(), operand, type, operator.span());
  }

  static Value binary(Value left, Token<Symbol> operator, Value right, Findings findings) {
    Type first = left.type();
    Type second = right.type();
    Symbol symbol = operator.symbol() == Symbol.AMPERSAND ? Symbol.AND : operator.symbol();
    if (first == Type.Basic.UNKNOWN || second == Type.Basic.UNKNOWN) {
      return Value.FAULTY;
    }
    boolean fitting =
        symbol == Symbol.IN
            ? first instanceof Ordinal
                && second instanceof SetType set
                && set.member().isCompatibleWith(first)
            : first.isCompatibleWith(second) && applies(symbol, first);
    if (!fitting) {
      return refuse(
          operator, first.name() + " and " + second.name() + hint(symbol, first, second), findings);
    }
    Type result =
        switch (symbol) {
          case IN, EQUAL, NOT_EQUAL, LESS, GREATER, NOT_LESS, NOT_GREATER -> Ordinal.BOOLEAN;
          default -> wider(first, second);
        };
    return new Value.Binary(left, symbol, right, result, operator.span());
  }

  static boolean isNumber(Type type) {
    return type == Type.Basic.REAL || Ordinal.INTEGER.isBaseOf(type);
  }

  private static boolean applies(Symbol operator, Type type) {
    boolean ordered = type instanceof Ordinal || type == Type.Basic.REAL || type.isString();
    return switch (operator) {
      case EQUAL, NOT_EQUAL -> !type.isActive();
      case LESS, GREATER -> ordered;
      case NOT_LESS, NOT_GREATER -> ordered || type instanceof SetType;
      case PLUS, ASTERISK -> isNumber(type);
      case MINUS -> isNumber(type) || type instanceof SetType;
      case SLASH -> type == Type.Basic.REAL;
      case DIV, MOD -> Ordinal.INTEGER.isBaseOf(type);
      default -> Ordinal.BOOLEAN.isBaseOf(type) || type instanceof SetType;
    };
  }

  private static Type wider(Type first, Type second) {
    if (first instanceof Ordinal ordinal) {
      return ordinal.base();
    }
    return first instanceof SetType set && set.member() == Type.Basic.UNKNOWN ? second : first;
  }

  private static String hint(Symbol operator, Type first, Type second) {
    if (isNumber(first) && isNumber(second) && !first.isCompatibleWith(second)) {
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
