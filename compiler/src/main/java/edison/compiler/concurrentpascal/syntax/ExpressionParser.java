package edison.compiler.concurrentpascal.syntax;

import edison.compiler.scan.Token;
import edison.compiler.source.Span;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** The rules of the grammar from expression down. */
final class ExpressionParser {
  private static final Set<Symbol> RELATIONS =
      EnumSet.of(
          Symbol.EQUAL,
          Symbol.NOT_EQUAL,
          Symbol.LESS,
          Symbol.NOT_GREATER,
          Symbol.GREATER,
          Symbol.NOT_LESS,
          Symbol.IN);
  private static final Set<Symbol> ADDING = EnumSet.of(Symbol.PLUS, Symbol.MINUS, Symbol.OR);
  private static final Set<Symbol> MULTIPLYING =
      EnumSet.of(
          Symbol.ASTERISK, Symbol.SLASH, Symbol.DIV, Symbol.MOD, Symbol.AMPERSAND, Symbol.AND);

  private final Tokens tokens;
  private int operators;

  ExpressionParser(Tokens tokens) {
    this.tokens = tokens;
  }

  /** Starts the count of operators and selectors again. */
  void beginStatement() {
    operators = 0;
  }

  Expression expression() {
    return tokens.nested(
        () -> {
          Expression left = simpleExpression();
          return RELATIONS.contains(tokens.symbol()) ? comparison(left) : left;
        });
  }

  private Expression comparison(Expression left) {
    Expression comparison = binary(left, this::simpleExpression);
    if (RELATIONS.contains(tokens.symbol())) {
      throw tokens.mistaken("a comparison cannot follow another; write (a < b) & (b < c)");
    }
    return comparison;
  }

  private Expression simpleExpression() {
    Expression left =
        tokens.at(Symbol.PLUS) || tokens.at(Symbol.MINUS) ? unary(this::term) : term();
    while (ADDING.contains(tokens.symbol())) {
      left = binary(left, this::term);
    }
    return left;
  }

  private Expression term() {
    Expression left = factor();
    while (MULTIPLYING.contains(tokens.symbol())) {
      left = binary(left, this::factor);
    }
    return left;
  }

  private Expression factor() {
    Span start = tokens.span();
    return switch (tokens.symbol()) {
      case INTEGER, REAL, QUOTED -> constant();
      case NAME -> {
        Expression variable = variable();
        yield tokens.at(Symbol.LEFT_PARENTHESIS) ? applied(variable) : variable;
      }
      case NOT -> unary(this::factor);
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
      if (operator().symbol() == Symbol.PERIOD) {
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
      operator();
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

  private Expression unary(Supplier<Expression> operand) {
    Token<Symbol> operator = operator();
    return new Expression.Unary(operator, operand.get(), tokens.since(operator.span()));
  }

  private Expression binary(Expression left, Supplier<Expression> right) {
    return new Expression.Binary(left, operator(), right.get(), tokens.since(left.span()));
  }

  private Token<Symbol> operator() {
    if (++operators > Parser.MAX_OPERATORS) {
      throw tokens.abandon(
          "a statement has more than " + Parser.MAX_OPERATORS + " operators and selectors");
    }
    return tokens.take();
  }
}
