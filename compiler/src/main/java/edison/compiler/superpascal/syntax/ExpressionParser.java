package edison.compiler.superpascal.syntax;

import edison.compiler.pascal.model.Operator;
import edison.compiler.pascal.syntax.Expression;
import edison.compiler.pascal.syntax.PascalExpressionParser;
import edison.compiler.scan.Name;
import edison.compiler.scan.Token;

/** Parses expressions, variables and constants. */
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
  private int depth;
  private int operators;

  ExpressionParser(Tokens tokens) {
    super(tokens, Symbol.class, PUNCTUATION);
    this.tokens = tokens;
  }

  @Override
  public Expression expression() {
    enter();
    Expression left = comparison();
    if (at(Operator.Level.RELATION)) {
      tokens.report(
          ErrorClass.SYNTAX
              .at(tokens.current().span(), "a comparison cannot follow another")
              .withHelp("put each in parentheses, as in (a < b) and (b < c)"));
      left = new Expression.Faulty(related(left).span());
    }
    leave();
    return left;
  }

  /** A variable that begins with a name which has been taken already. */
  Expression variable(Name name) {
    enter();
    Expression variable = selectors(name);
    leave();
    return variable;
  }

  Expression constant() {
    return tokens.at(Symbol.PLUS) || tokens.at(Symbol.MINUS)
        ? unary(tokens.take(), unsignedConstant())
        : unsignedConstant();
  }

  private Expression unsignedConstant() {
    return tokens.at(Symbol.NAME)
        ? new Expression.Named(tokens.name("a constant"))
        : literalAs("a constant");
  }

  @Override
  protected Expression factor() {
    return switch (tokens.symbol()) {
      case NAME -> {
        Name name = tokens.name("an operand");
        yield tokens.at(Symbol.LEFT_PARENTHESIS)
            ? applied(new Expression.Named(name))
            : selectors(name);
      }
      case LEFT_PARENTHESIS -> enclosed();
      case NOT -> unary(takeCounted(), factor());
      default -> literalAs("an operand");
    };
  }

  private Expression literalAs(String role) {

    return switch (tokens.symbol()) {
      case INTEGER -> literal(Expression.Form.INTEGER);
      case REAL -> literal(Expression.Form.REAL);
      case QUOTED -> literal(Expression.Form.QUOTED);
      case FAULTY -> new Expression.Faulty(tokens.advance());
      default -> {
        tokens.report(tokens.expected(role));
        yield new Expression.Faulty(tokens.current().span());
      }
    };
  }

  @Override
  protected Name fieldName() {
    return tokens.name("a field identifier");
  }

  @Override
  protected void close(Symbol bracket) {
    tokens.expect(bracket);
  }

  @Override
  protected Token<Symbol> takeSign() {
    return tokens.take();
  }

  @Override
  protected Token<Symbol> takeCounted() {
    if (++operators > Limits.OPERATORS) {
      tokens.giveUp(
          "an expression may have at most " + Limits.OPERATORS + " operators and selectors");
    }
    return tokens.take();
  }

  private void enter() {
    tokens.enter();
    operators = depth++ == 0 ? 0 : operators;
  }

  private void leave() {
    depth--;
    tokens.leave();
  }
}
