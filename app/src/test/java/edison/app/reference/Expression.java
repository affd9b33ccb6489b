package edison.app.reference;

import java.util.List;
import java.util.function.IntBinaryOperator;

/** A number or a condition. Operands are evaluated from left to right, and all of them. */
sealed interface Expression {
  enum Truth implements Expression {
    TRUE
  }

  record Constant(int value) implements Expression {}

  /** One word of a variable. An index out of range is a failure. */
  record Cell(Variable variable, Expression index) implements Expression {}

  record Binary(Expression left, Operator operator, Expression right) implements Expression {}

  /** The index of the nearest {@link Statement.Forall}. */
  record Index() implements Expression {}

  /** Whether two variables of several words are equal. */
  record Same(Variable left, Variable right) implements Expression {}

  /** Whether {@link Variable#OUTSIDE} shares a bit with the mask. */
  record Sense(int mask) implements Expression {}

  /** A call of a condition, whose body passes exactly one {@link Statement.Result}. */
  record Function(String name, List<Statement> body) implements Expression {}

  record Choose(Expression count) implements Expression {}

  /** Whether a queue of the monitor in hand is empty. */
  record Empty(int queue) implements Expression {}

  enum Operator {
    PLUS("+", (a, b) -> a + b),
    MINUS("-", (a, b) -> a - b),
    MOD("mod", (a, b) -> a % b),
    EQUAL("=", (a, b) -> a == b ? 1 : 0),
    UNEQUAL("<>", (a, b) -> a != b ? 1 : 0),
    AT_MOST("<=", (a, b) -> a <= b ? 1 : 0),
    AT_LEAST(">=", (a, b) -> a >= b ? 1 : 0),
    AND("and", (a, b) -> a & b),
    OR("or", (a, b) -> a | b);

    static final List<Operator> ALL = List.of(values());

    final String symbol;

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas above capture nothing.
    final IntBinaryOperator meaning;

    Operator(String symbol, IntBinaryOperator meaning) {
      this.symbol = symbol;
      this.meaning = meaning;
    }
  }

  default Expression with(Operator operator, Expression right) {
    return new Binary(this, operator, right);
  }

  default Expression with(Operator operator, int right) {
    return with(operator, new Constant(right));
  }

  default Expression is(int value) {
    return with(Operator.EQUAL, value);
  }

  default Expression isNot(int value) {
    return with(Operator.UNEQUAL, value);
  }
}
