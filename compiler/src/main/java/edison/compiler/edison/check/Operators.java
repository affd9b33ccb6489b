package edison.compiler.edison.check;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.edison.model.Type;
import edison.compiler.edison.syntax.Expression;
import edison.compiler.edison.syntax.Symbol;
import edison.vm.code.Opcode;

/** Which types each binary operator takes and gives, and which instruction it then is. */
final class Operators {
  private final Reporter reporter;

  Operators(Reporter reporter) {
    this.reporter = reporter;
  }

  static Opcode opcode(Symbol operator, Type left) {
    boolean sets = left instanceof Type.SetOf;
    return switch (operator) {
      case PLUS -> sets ? Opcode.UNION : Opcode.ADD;
      case MINUS -> sets ? Opcode.DIFFERENCE : Opcode.SUBTRACT;
      case STAR -> sets ? Opcode.INTERSECTION : Opcode.MULTIPLY;
      case DIV -> Opcode.DIVIDE;
      case MOD -> Opcode.MODULO;
      case AND -> Opcode.AND;
      case OR -> Opcode.OR;
      case EQUAL -> Opcode.EQUAL;
      case NOT_EQUAL -> Opcode.NOTEQUAL;
      case LESS -> Opcode.LESS;
      case NOT_LESS -> Opcode.NOTLESS;
      case GREATER -> Opcode.GREATER;
      case NOT_GREATER -> Opcode.NOTGREATER;
      case IN -> Opcode.IN;
      default -> throw new IllegalArgumentException(operator + " is no binary operator");
    };
  }

  /** The type of an operation's result, which is unknown if it has a mistake. */
  Type result(Type left, Expression.Link link, Type right) {
    if (left == Type.UNKNOWN || right == Type.UNKNOWN) {
      return Type.UNKNOWN;
    }
    Type result = resultIfAllowed(link.operator(), left, right);
    if (result == Type.UNKNOWN) {
      report(left, link, right);
    }
    return result;
  }

  private static Type resultIfAllowed(Symbol operator, Type left, Type right) {
    if (operator == Symbol.IN) {
      return right instanceof Type.SetOf set && left.fits(set.member()) ? Type.BOOL : Type.UNKNOWN;
    }
    if (left != right) {
      return Type.UNKNOWN;
    }
    return switch (operator) {
      case PLUS, MINUS, STAR ->
          left == Type.INT || left instanceof Type.SetOf ? left : Type.UNKNOWN;
      case DIV, MOD -> left == Type.INT ? left : Type.UNKNOWN;
      case AND, OR -> left == Type.BOOL ? left : Type.UNKNOWN;
      case EQUAL, NOT_EQUAL -> Type.BOOL;
      default -> left instanceof Type.Elementary ? Type.BOOL : Type.UNKNOWN;
    };
  }

  private void report(Type left, Expression.Link link, Type right) {
    Symbol operator = link.operator();
    String needs =
        switch (operator) {
          case PLUS, MINUS, STAR -> "two 'int' values or two sets of one type";
          case DIV, MOD -> "two 'int' values";
          case AND, OR -> "two 'bool' values";
          case EQUAL, NOT_EQUAL -> "two values of one type";
          case IN -> "a value and a set of such values";
          default -> "two values of one elementary type";
        };
    String found = Reporter.quoted(left) + " and " + Reporter.quoted(right);
    Diagnostic error =
        Diagnostic.error(
            Mistake.INVALID_TYPE,
            link.place(),
            operator.quoted() + " takes " + needs + ", not " + found);
    reporter.report(withHelp(error, operator, left, right));
  }

  private Diagnostic withHelp(Diagnostic error, Symbol operator, Type left, Type right) {
    boolean elementary = left instanceof Type.Elementary && right instanceof Type.Elementary;
    return switch (operator) {
      case AND, OR ->
          error.withHelp(
              operator.quoted() + " binds tighter than a relation: write (a < b) and (c < d)");
      case PLUS, MINUS, STAR, DIV, MOD ->
          elementary
              ? error.withHelp("int(...) gives the ordinal value of an elementary value")
              : error;
      case IN ->
          right instanceof Type.SetOf set ? reporter.explained(error, set.member(), left) : error;
      default -> {
        if (left != right) {
          yield reporter.explained(error, left, right);
        }
        yield left instanceof Type.SetOf
            ? error.withHelp("to test whether a is a subset of b, write a * b = a")
            : error;
      }
    };
  }
}
