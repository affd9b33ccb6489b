package edison.compiler.occam.syntax;

import edison.compiler.scan.Name;
import edison.compiler.source.Span;
import java.util.List;

/** Whatever can be an operand or an argument: a value, a variable, a channel or a vector. */
public sealed interface Expression {
  Span span();

  /** The expressions directly inside it that are evaluated along with it. */
  default List<Expression> parts() {
    if (this instanceof Subscript subscript) {
      return List.of(subscript.index());
    } else if (this instanceof Slice slice) {
      return List.of(slice.base(), slice.count());
    } else if (this instanceof Negation negation) {
      return List.of(negation.operand());
    } else if (this instanceof Inversion inversion) {
      return List.of(inversion.operand());
    } else if (this instanceof Parenthesized parenthesized) {
      return List.of(parenthesized.inner());
    }
    return this instanceof Operation operation ? operation.operands() : List.of();
  }

  /** A number, a character constant, TRUE or FALSE. */
  record Literal(int value, Span span) implements Expression {}

  /** The clock. */
  record Now(Span span) implements Expression {}

  /** A name by itself. */
  record Named(Name name) implements Expression {
    @Override
    public Span span() {
      return name.span();
    }
  }

  /** A table, or a string, which is a table of bytes. */
  record Table(Unit unit, List<Expression> entries, Span span) implements Expression {}

  /** An element of a named vector or of a table. */
  record Subscript(Expression vector, Unit unit, Expression index, Span span)
      implements Expression {}

  /** Consecutive elements of a vector. */
  record Slice(Named vector, Unit unit, Expression base, Expression count, Span span)
      implements Expression {}

  /** A monadic minus. */
  record Negation(Expression operand, Span span) implements Expression {}

  /** NOT, which inverts every bit. */
  record Inversion(Expression operand, Span span) implements Expression {}

  /** Two operands, or more if the operator is associative. */
  record Operation(Operator operator, List<Expression> operands, Span span) implements Expression {}

  /** An expression in parentheses, which is a value even if a variable is all there is in it. */
  record Parenthesized(Expression inner, Span span) implements Expression {}
}
