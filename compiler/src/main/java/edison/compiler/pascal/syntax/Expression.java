package edison.compiler.pascal.syntax;

import edison.compiler.pascal.model.Operator;
import edison.compiler.scan.Name;
import edison.compiler.scan.TokenKind;
import edison.compiler.source.Span;
import java.util.List;

/**
 * An expression as it is written. Only the checker can tell a variable from a constant or a call.
 */
public sealed interface Expression {
  Span span();

  /** Whether it is a name, with or without selectors. */
  default boolean isDesignator() {
    return this instanceof Named || this instanceof Indexed || this instanceof Selected;
  }

  /** The kinds of literal. */
  enum Form {
    INTEGER,
    REAL,
    QUOTED
  }

  /** A numeral as it is spelt, or the characters that stand between quotes. */
  record Literal(Form form, String text, Span span) implements Expression {}

  /** A name by itself. */
  record Named(Name name) implements Expression {
    @Override
    public Span span() {
      return name.span();
    }
  }

  /** A field of a record or an entry of a component. */
  record Selected(Expression whole, Name part, Span span) implements Expression {}

  /** An array element; each further index of a list selects from the element before. */
  record Indexed(Expression array, Expression index, Span span) implements Expression {}

  /** A routine or component, with arguments that may be none. */
  record Applied(Expression target, List<Expression> arguments, Span span) implements Expression {}

  /** An expression in parentheses, which is never a variable. */
  record Enclosed(Expression inner, Span span) implements Expression {}

  /** A set constructor. */
  record Members(List<Expression> members, Span span) implements Expression {}

  /** An operator, with the symbol that is written for it and its place. */
  record Operation(Operator operator, TokenKind symbol, Span span) {}

  /** A sign or NOT, and its operand. */
  record Unary(Operation operation, Expression operand, Span span) implements Expression {}

  /** An operator between two operands. */
  record Binary(Expression left, Operation operation, Expression right, Span span)
      implements Expression {}

  /** Stands where a mistake has been reported. */
  record Faulty(Span span) implements Expression {}
}
