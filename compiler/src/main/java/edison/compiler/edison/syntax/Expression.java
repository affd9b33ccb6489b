package edison.compiler.edison.syntax;

import edison.compiler.scan.Name;
import edison.compiler.source.Span;
import java.util.List;

/** An expression as written. Repetitions are lists, so only true nesting makes a tree deep. */
public sealed interface Expression {
  Span span();

  /** A decimal or octal numeral. */
  record Numeral(int value, Span span) implements Expression {}

  /** A character between apostrophes, or one character of a string. */
  record Graphic(int value, Span span) implements Expression {}

  /** A constant, variable, call or constructor; the grammar cannot tell them apart. */
  record Named(Name name, List<Expression> arguments, Span span) implements Expression {}

  /** {@code val f}. */
  record FunctionVariable(Name function, Span span) implements Expression {}

  /** An operand and at least one selector or retyping. */
  record Selection(Expression base, List<Selector> selectors, Span span) implements Expression {}

  /** An expression in parentheses, which is never a variable. */
  record Parenthesized(Expression inner, Span span) implements Expression {}

  /** A sign or {@code not}, and its operand. */
  record Prefixed(Symbol operator, Expression operand, Span span) implements Expression {}

  /** Operators of one precedence, applied from left to right. */
  record Chain(Expression first, List<Link> links, Span span) implements Expression {}

  /** What stands where a mistake has been reported. */
  record Faulty(Span span) implements Expression {}

  /** An operator, written at {@code place}, and its right operand. */
  record Link(Symbol operator, Span place, Expression operand) {}

  /** What may follow a variable. */
  sealed interface Selector {
    Span span();
  }

  /** {@code .f}. */
  record Field(Name name, Span span) implements Selector {}

  /** {@code [e]}. */
  record Index(Expression index, Span span) implements Selector {}

  /** {@code :T}, which may follow any factor. */
  record Retyping(Name type, Span span) implements Selector {}
}
