package edison.compiler.concurrentpascal.syntax;

import edison.compiler.pascal.syntax.OperatorParser;
import edison.compiler.scan.Token;
import edison.compiler.source.Span;
import java.util.List;

/** The rules of the grammar from expression down. */
final class ExpressionParser extends OperatorParser<Symbol, Expression> {

  private final Tokens tokens;
  private int operators;

  ExpressionParser(Tokens tokens) {
    super(tokens);
    this.tokens = tokens;
  }

  /** Starts the count of operators and selectors again. */
  void beginStatement() {
    operators = 0;
  }

  Expression expression() {
    return tokens.nested(
        () -> {
          Expression expression = comparison();
          if (atRelation()) {
            throw tokens.mistaken("a comparison cannot follow another; write (a < b) & (b < c)");
          }
          return expression;
        });
  }

  @Override
  protected Level levelOf(Symbol symbol) {
    return switch (symbol) {
      case EQUAL, NOT_EQUAL, LESS, NOT_GREATER, GREATER, NOT_LESS, IN -> Level.RELATION;
      case PLUS, MINUS -> Level.SIGN;
      case OR -> Level.ADDING;
      case ASTERISK, SLASH, DIV, MOD, AMPERSAND, AND -> Level.MULTIPLYING;
      default -> Level.NO_OPERATOR;
    };
  }

  @Override
  protected Expression unary(Token<Symbol> operator, Expression operand, Span span) {
    return new Expression.Unary(operator, operand, span);
  }

  @Override
  protected Expression binary(Expression left, Token<Symbol> operator, Expression right) {
    return new Expression.Binary(left, operator, right, tokens.since(left.span()));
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
      case NOT -> negation();
      case LEFT_PARENTHESIS -> {
        tokens.take();
        Expression inner = expression();
        tokens.require(Symbol.RIGHT_PARENTHESIS);
        yield new Expression.Enclosed(inner, tokens.since(start));
      }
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
      case INTEGER, REAL, QUOTED -> new Expression.Literal(tokens.take());
      case NAME -> new Expression.Named(tokens.name());
      case PLUS, MINUS -> throw tokens.missing("a constant, which has no sign");
      default -> throw tokens.missing("a constant");
    };
  }

  Expression variable() {
    Span start = tokens.span();
    Expression variable = new Expression.Named(tokens.name());
    while (tokens.at(Symbol.PERIOD) || tokens.at(Symbol.LEFT_BRACKET)) {
      if (takeOperator().symbol() == Symbol.PERIOD) {
        variable = new Expression.Selected(variable, tokens.name(), tokens.since(start));
      } else {
        variable = elements(variable);
      }
    }
    return variable;
  }

  private Expression elements(Expression array) {
    Expression element = array;
    Expression index = expression();
    while (tokens.at(Symbol.COMMA)) {
      element = new Expression.Indexed(element, index, tokens.since(array.span()));
      takeOperator();
      index = expression();
    }
    tokens.require(Symbol.RIGHT_BRACKET);
    return new Expression.Indexed(element, index, tokens.since(array.span()));
  }

  /** The arguments after a routine or component, if it has any. */
  Expression.Applied applied(Expression target) {
    List<Expression> arguments = List.of();
    if (tokens.accept(Symbol.LEFT_PARENTHESIS)) {
      arguments = tokens.list(Symbol.COMMA, this::expression);
      tokens.require(Symbol.RIGHT_PARENTHESIS);
    }
    return new Expression.Applied(target, arguments, tokens.since(target.span()));
  }

  @Override
  protected Token<Symbol> takeOperator() {
    if (++operators > Parser.MAX_OPERATORS) {
      throw tokens.abandon(
          "a statement has more than " + Parser.MAX_OPERATORS + " operators and selectors");
    }
    return tokens.take();
  }
}
