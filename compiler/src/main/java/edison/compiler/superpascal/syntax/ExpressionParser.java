package edison.compiler.superpascal.syntax;

import edison.compiler.pascal.syntax.OperatorParser;
import edison.compiler.scan.Token;
import edison.compiler.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Parses expressions, variables and constants. */
final class ExpressionParser extends OperatorParser<Symbol, Expression> {
  private final Tokens tokens;
  private int depth;
  private int operators;

  ExpressionParser(Tokens tokens) {
    super(tokens);
    this.tokens = tokens;
  }

  Expression expression() {
    enter();
    Expression left = comparison();
    if (atRelation()) {
      tokens.report(
          ErrorClass.SYNTAX
              .at(tokens.current().span(), "a comparison cannot follow another")
              .withHelp("put each in parentheses, as in (a < b) and (b < c)"));
      Span whole = binary(left, takeOperator(), simpleExpression()).span();
      left = new Expression.Faulty(whole);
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
    Symbol sign = tokens.symbol();
    int start = tokens.start();
    if (tokens.accept(Symbol.PLUS) || tokens.accept(Symbol.MINUS)) {
      Expression operand = unsignedConstant();
      return new Expression.Unary(sign, operand, tokens.from(start));
    }
    return unsignedConstant();
  }

  private Expression unsignedConstant() {
    return tokens.at(Symbol.NAME)
        ? new Expression.Named(tokens.name("a constant"))
        : literal("a constant");
  }

  @Override
  protected Level levelOf(Symbol symbol) {
    return switch (symbol) {
      case PLUS, MINUS -> Level.SIGN;
      case OR -> Level.ADDING;
      case STAR, SLASH, DIV, MOD, AND -> Level.MULTIPLYING;
      default -> symbol.isRelation() ? Level.RELATION : Level.NO_OPERATOR;
    };
  }

  @Override
  protected Expression unary(Token<Symbol> operator, Expression operand, Span span) {
    return new Expression.Unary(operator.symbol(), operand, span);
  }

  @Override
  protected Expression binary(Expression left, Token<Symbol> operator, Expression right) {
    return new Expression.Binary(
        left, operator.symbol(), operator.span(), right, tokens.since(left.span()));
  }

  @Override
  protected Expression factor() {
    int start = tokens.start();
    if (tokens.at(Symbol.NAME)) {
      Name name = tokens.name("an operand");
      return tokens.accept(Symbol.LEFT_PARENTHESIS) ? call(name) : selectors(name);
    }
    if (tokens.accept(Symbol.LEFT_PARENTHESIS)) {
      Expression inner = expression();
      tokens.expect(Symbol.RIGHT_PARENTHESIS);
      return new Expression.Parenthesized(inner, tokens.from(start));
    }
    if (tokens.at(Symbol.NOT)) {
      return negation();
    }
    return literal("an operand");
  }

  private Expression literal(String role) {
    String value = tokens.current().text();
    return switch (tokens.symbol()) {
      case INTEGER -> new Expression.IntegerNumeral(Integer.parseInt(value), tokens.advance());
      case REAL -> new Expression.RealNumeral(Double.parseDouble(value), tokens.advance());
      case QUOTED -> new Expression.Quoted(value, tokens.advance());
      case FAULTY -> new Expression.Faulty(tokens.advance());
      default -> {
        tokens.report(tokens.expected(role));
        yield new Expression.Faulty(tokens.current().span());
      }
    };
  }

  private Expression call(Name function) {
    List<Expression> arguments = new ArrayList<>();
    do {
      arguments.add(expression());
    } while (tokens.accept(Symbol.COMMA));
    tokens.expect(Symbol.RIGHT_PARENTHESIS);
    return new Expression.Call(function, arguments, tokens.from(function.span().start()));
  }

  private Expression selectors(Name name) {
    int start = name.span().start();
    Expression variable = new Expression.Named(name);
    while (tokens.at(Symbol.PERIOD) || tokens.at(Symbol.LEFT_BRACKET)) {
      if (tokens.at(Symbol.PERIOD)) {
        takeOperator();
        Name field = tokens.name("a field identifier");
        variable = new Expression.Selected(variable, field, tokens.from(start));
        continue;
      }
      do {
        takeOperator();
        Expression index = expression();
        boolean isLast = !tokens.at(Symbol.COMMA);
        Span span = isLast ? new Span(start, tokens.current().span().end()) : tokens.from(start);
        variable = new Expression.Indexed(variable, index, span);
      } while (tokens.at(Symbol.COMMA));
      tokens.expect(Symbol.RIGHT_BRACKET);
    }
    return variable;
  }

  @Override
  protected Token<Symbol> takeSign() {
    return tokens.take();
  }

  @Override
  protected Token<Symbol> takeOperator() {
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
