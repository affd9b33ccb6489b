package edison.compiler.superpascal.syntax;

import edison.compiler.source.Span;
import java.util.List;

/** An expression, a variable or a constant, as it is written. */
public sealed interface Expression {
  Span span();

  /** Whether it is a name, with or without selectors. */
  default boolean isDesignator() {
    return this instanceof Named || this instanceof Indexed || this instanceof Selected;
  }

  record IntegerNumeral(int value, Span span) implements Expression {}

  record RealNumeral(double value, Span span) implements Expression {}

  /** A character, or a string of several. */
  record Quoted(String text, Span span) implements Expression {}

  /** A constant, an entire variable, or the call of a function without parameters. */
  record Named(Name name) implements Expression {
    @Override
    public Span span() {
      return name.span();
    }
  }

  record Call(Name function, List<Expression> arguments, Span span) implements Expression {}

  record Indexed(Expression array, Expression index, Span span) implements Expression {}

  record Selected(Expression record, Name field, Span span) implements Expression {}

  record Unary(Symbol operator, Expression operand, Span span) implements Expression {}

  /**
   * Two operands and an operator.
   *
   * @param at the place of the operator
   */
  record Binary(Expression left, Symbol operator, Span at, Expression right, Span span)
      implements Expression {}

  record Parenthesized(Expression inner, Span span) implements Expression {}

  /** Stands where a mistake has been reported. */
  record Faulty(Span span) implements Expression {}
}
