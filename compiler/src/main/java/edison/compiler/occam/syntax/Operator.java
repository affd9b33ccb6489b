package edison.compiler.occam.syntax;

import java.util.Optional;

/** The operators with two operands. None binds tighter than another. */
public enum Operator {
  ADD(Symbol.PLUS),
  SUBTRACT(Symbol.MINUS),
  MULTIPLY(Symbol.TIMES),
  DIVIDE(Symbol.SLASH),
  REMAINDER(Symbol.BACKSLASH),
  BIT_AND(Symbol.BIT_AND),
  BIT_OR(Symbol.BIT_OR),
  BIT_XOR(Symbol.BIT_XOR),
  SHIFT_UP(Symbol.UP),
  SHIFT_DOWN(Symbol.DOWN),
  AND(Symbol.AND),
  OR(Symbol.OR),
  EQUAL(Symbol.EQUAL),
  NOT_EQUAL(Symbol.NOT_EQUAL),
  LESS(Symbol.LESS),
  GREATER(Symbol.GREATER),
  NOT_GREATER(Symbol.NOT_GREATER),
  NOT_LESS(Symbol.NOT_LESS),
  AFTER(Symbol.AFTER);

  private final Symbol symbol;

  Operator(Symbol symbol) {
    this.symbol = symbol;
  }

  static Optional<Operator> of(Symbol symbol) {
    for (Operator operator : values()) {
      if (operator.symbol == symbol) {
        return Optional.of(operator);
      }
    }
    return Optional.empty();
  }

  /** Whether its right operand is evaluated only when it is needed. */
  public boolean isLazy() {
    return this == AND || this == OR;
  }

  /** Whether it gives TRUE or FALSE. */
  public boolean isComparison() {
    return switch (this) {
      case EQUAL, NOT_EQUAL, LESS, GREATER, NOT_GREATER, NOT_LESS, AFTER -> true;
      default -> false;
    };
  }

  /** Whether it may be repeated without parentheses. */
  boolean isAssociative() {
    return switch (this) {
      case ADD, MULTIPLY, BIT_AND, BIT_OR, BIT_XOR, AND, OR -> true;
      default -> false;
    };
  }
}
