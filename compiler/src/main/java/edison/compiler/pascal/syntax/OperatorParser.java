package edison.compiler.pascal.syntax;

import edison.compiler.scan.Token;
import edison.compiler.scan.TokenCursor;
import edison.compiler.scan.TokenKind;
import edison.compiler.source.Span;

/**
 * Pascal's three levels of operators. A dialect says which operators it has, and parses factors.
 *
 * @param <S> the symbols of the dialect
 * @param <E> its expressions
 */
public abstract class OperatorParser<S extends Enum<S> & TokenKind, E> {
  /** How tightly a symbol binds when it stands between two operands. */
  protected enum Level {
    NO_OPERATOR,
    RELATION,
    ADDING,
    /** An adding operator that may also stand before the first term. */
    SIGN,
    MULTIPLYING
  }

  private final TokenCursor<S> cursor;

  protected OperatorParser(TokenCursor<S> cursor) {
    this.cursor = cursor;
  }

  protected abstract Level levelOf(S symbol);

  protected abstract E factor();

  /** Takes an operator, and counts it against the dialect's limit. */
  protected abstract Token<S> takeOperator();

  protected Token<S> takeSign() {
    return takeOperator();
  }

  protected abstract E unary(Token<S> operator, E operand, Span span);

  protected abstract E binary(E left, Token<S> operator, E right);

  /** A simple expression, or two with a relation between them. */
  protected final E comparison() {
    E left = simpleExpression();
    return atRelation() ? binary(left, takeOperator(), simpleExpression()) : left;
  }

  protected final boolean atRelation() {
    return at(Level.RELATION);
  }

  protected final E simpleExpression() {
    E left;
    if (at(Level.SIGN)) {
      Token<S> sign = takeSign();
      left = unary(sign, term(), cursor.since(sign.span()));
    } else {
      left = term();
    }
    while (at(Level.SIGN) || at(Level.ADDING)) {
      left = binary(left, takeOperator(), term());
    }
    return left;
  }

  private E term() {
    E left = factor();
    while (at(Level.MULTIPLYING)) {
      left = binary(left, takeOperator(), factor());
    }
    return left;
  }

  /** NOT, at which the cursor stands, and its operand. */
  protected final E negation() {
    Token<S> not = takeOperator();
    return unary(not, factor(), cursor.since(not.span()));
  }

  private boolean at(Level level) {
    return levelOf(cursor.symbol()) == level;
  }
}
