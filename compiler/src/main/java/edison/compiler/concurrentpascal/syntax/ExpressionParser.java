package edison.compiler.concurrentpascal.syntax;

import edison.compiler.pascal.model.Operator;
import edison.compiler.pascal.syntax.Expression;
import edison.compiler.pascal.syntax.PascalExpressionParser;
import edison.compiler.scan.Name;
import edison.compiler.scan.Token;
import edison.compiler.source.Span;
import java.util.List;

/** The rules of the grammar from expression down. */
final class ExpressionParser extends PascalExpressionParser<Symbol> {

  private static final Punctuation<Symbol> PUNCTUATION =
      new Punctuation<>(
          Symbol.PERIOD,
          Symbol.COMMA,
          Symbol.LEFT_BRACKET,
          Symbol.RIGHT_BRACKET,
          Symbol.LEFT_PARENTHESIS,
          Symbol.RIGHT_PARENTHESIS);

  private final Tokens tokens;
  private int operators;

  ExpressionParser(Tokens tokens) {
    super(tokens, Symbol.class, PUNCTUATION);
    this.tokens = tokens;
  }

  /** Starts the count of operators and selectors again. */
  void beginStatement() {
    operators = 0;
  }

  @Override
  public Expression expression() {
    return tokens.nested(
        () -> {
          Expression expression = comparison();
          if (at(Operator.Level.RELATION)) {
            throw tokens.mistaken("a comparison cannot follow another; write (a < b) & (b < c)");
          }
          return expression;
        });
  }

  @Override
  protected Expression factor() {
    Span start = tokens.span();
    return switch (tokens.symbol()) {
      case INTEGER, REAL, QUOTED -> constant();
      case NAME -> {
        Expression variable = variable();
        yield tokens.at(Symbol.LEFT_PARENTHESIS) ? applied(variable) : variable;
      }
      case NOT -> unary(takeCounted(), factor());
      case LEFT_PARENTHESIS -> enclosed();
      case LEFT_BRACKET -> {
        tokens.take();
        List<Expression> members =
            tokens.at(Symbol.RIGHT_BRACKET)
                ? List.of()
                : tokens.list(Symbol.COMMA, this::expression);
        if (tokens.at(Symbol.UP_TO)) {
          throw tokens.mistaken("a set has no ranges; list its members, or add them in a loop");
        }
        tokens.require(Symbol.RIGHT_BRACKET);
        yield new Expression.Members(members, tokens.since(start));
      }
      case PLUS, MINUS -> throw tokens.mistaken("a sign cannot follow an operator; write a * (-1)");
      default -> throw tokens.missing("an operand");
    };
  }

  Expression constant() {
    return switch (tokens.symbol()) {
      case INTEGER -> literal(Expression.Form.INTEGER);
      case REAL -> literal(Expression.Form.REAL);
      case QUOTED -> literal(Expression.Form.QUOTED);
      case NAME -> new Expression.Named(tokens.name());
      case PLUS, MINUS -> throw tokens.missing("a constant, which has no sign");
      default -> throw tokens.missing("a constant");
    };
  }

  Expression variable() {
    return selectors(tokens.name());
  }

  @Override
  protected Name fieldName() {
    return tokens.name();
  }

  @Override
  protected void close(Symbol bracket) {
    tokens.require(bracket);
  }

  @Override
  protected Token<Symbol> takeCounted() {
    if (++operators > Parser.MAX_OPERATORS) {
      throw tokens.abandon(
          "a statement has more than " + Parser.MAX_OPERATORS + " operators and selectors");
    }
    return tokens.take();
  }
}
