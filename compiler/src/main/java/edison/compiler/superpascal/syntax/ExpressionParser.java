package edison.compiler.superpascal.syntax;

import edison.compiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Parses expressions, variables and constants. */
final class ExpressionParser {
  private final Tokens tokens;
  private int depth;
  private int operators;

  ExpressionParser(Tokens tokens) {
    this.tokens = tokens;
  }

  Expression expression() {
    enter();
    Expression left = simple();
    if (tokens.symbol().isRelation()) {
      left = binary(left, this::simple);
    }
    if (tokens.symbol().isRelation()) {
      tokens.report(
          ErrorClass.SYNTAX
              .at(tokens.current().span(), "a comparison cannot follow another")
              .withHelp("put each in parentheses, as in (a < b) and (b < c)"));
      Span whole = binary(left, this::simple).span();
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

  private Expression simple() {
    Symbol sign = tokens.symbol();
    int start = tokens.start();
    boolean isSigned = tokens.accept(Symbol.PLUS) || tokens.accept(Symbol.MINUS);
    Expression left = term();
    if (isSigned) {
      left = new Expression.Unary(sign, left, tokens.from(start));
    }
    while (tokens.at(Symbol.PLUS) || tokens.at(Symbol.MINUS) || tokens.at(Symbol.OR)) {
      left = binary(left, this::term);
    }
    return left;
  }

  private Expression term() {
    Expression left = factor();
    while (isMultiplying(tokens.symbol())) {
      left = binary(left, this::factor);
    }
    return left;
  }

  private static boolean isMultiplying(Symbol symbol) {
    return switch (symbol) {
      case STAR, SLASH, DIV, MOD, AND -> true;
      default -> false;
    };
  }

  private Expression binary(Expression left, Supplier<Expression> operand) {
    Symbol operator = tokens.symbol();
    Span at = takeOperator();
    Expression right = operand.get();
    return new Expression.Binary(left, operator, at, right, tokens.from(left.span().start()));
  }

  private Expression factor() {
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
      takeOperator();
      Expression operand = factor();
      return new Expression.Unary(Symbol.NOT, operand, tokens.from(start));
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

  private Span takeOperator() {
    if (++operators > Limits.OPERATORS) {
      tokens.giveUp(
          "an expression may have at most " + Limits.OPERATORS + " operators and selectors");
    }
    return tokens.advance();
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
