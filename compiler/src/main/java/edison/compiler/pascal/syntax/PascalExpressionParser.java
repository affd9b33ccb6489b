package edison.compiler.pascal.syntax;

import edison.compiler.pascal.model.Operator;
import edison.compiler.pascal.model.Operator.Level;
import edison.compiler.scan.Name;
import edison.compiler.scan.Token;
import edison.compiler.scan.TokenCursor;
import edison.compiler.scan.TokenKind;
import edison.compiler.source.Span;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Pascal's operators, selectors and arguments. A dialect adds its factors and its limits, and says
 * how to go on after a mistake.
 */
public abstract class PascalExpressionParser<S extends Enum<S> & TokenKind> {
  /** The symbols of a dialect that punctuate an expression. */
  public record Punctuation<S>(
      S period, S comma, S leftBracket, S rightBracket, S leftParenthesis, S rightParenthesis) {}

  private static final Map<String, Operator> OPERATORS = new HashMap<>();

  static {
    for (Operator operator : Operator.values()) {
      for (String spelling : operator.spellings()) {
        OPERATORS.put(spelling, operator);
        OPERATORS.put(spelling.toUpperCase(Locale.ROOT), operator);
      }
    }
  }

  private final TokenCursor<S> cursor;
  private final Punctuation<S> marks;

  private final Map<S, Operator> operators;

  protected PascalExpressionParser(TokenCursor<S> cursor, Class<S> symbols, Punctuation<S> marks) {
    this.cursor = cursor;
    this.marks = marks;
    this.operators = new EnumMap<>(symbols);
    for (S symbol : symbols.getEnumConstants()) {
      if (OPERATORS.containsKey(symbol.spelling())) {
        operators.put(symbol, OPERATORS.get(symbol.spelling()));
      }
    }
  }

  public abstract Expression expression();

  protected abstract Expression factor();

  protected abstract Name fieldName();

  /** Takes a closing bracket, or deals with its absence. */
  protected abstract void close(S bracket);

  /** Takes an operator or the start of a selector, and counts it against the dialect's limit. */
  protected abstract Token<S> takeCounted();

  protected Token<S> takeSign() {
    return takeCounted();
  }

  /** A simple expression, or two with a relation between them. */
  protected final Expression comparison() {
    Expression left = simpleExpression();
    return at(Level.RELATION) ? related(left) : left;
  }

  /** The relation at which the cursor stands, and its right operand. */
  protected final Expression related(Expression left) {
    return binary(left, takeCounted(), simpleExpression());
  }

  private Expression simpleExpression() {
    Operator first = operators.get(cursor.symbol());
    Expression left =
        first == Operator.PLUS || first == Operator.MINUS ? unary(takeSign(), term()) : term();
    while (at(Level.ADDING)) {
      left = binary(left, takeCounted(), term());
    }
    return left;
  }

  private Expression term() {
    Expression left = factor();
    while (at(Level.MULTIPLYING)) {
      left = binary(left, takeCounted(), factor());
    }
    return left;
  }

  protected final Expression unary(Token<S> operator, Expression operand) {
    return new Expression.Unary(operation(operator), operand, cursor.since(operator.span()));
  }

  private Expression binary(Expression left, Token<S> operator, Expression right) {
    return new Expression.Binary(left, operation(operator), right, cursor.since(left.span()));
  }

  private Expression.Operation operation(Token<S> token) {
    return new Expression.Operation(operators.get(token.symbol()), token.symbol(), token.span());
  }

  protected final boolean at(Level level) {
    Operator operator = operators.get(cursor.symbol());
    return operator != null && operator.level() == level;
  }

  protected final Expression literal(Expression.Form form) {
    return new Expression.Literal(form, cursor.current().text(), cursor.advance());
  }

  /** The expression in the parentheses that open at the cursor. */
  protected final Expression enclosed() {
    Span opening = cursor.advance();
    Expression inner = expression();
    close(marks.rightParenthesis());
    return new Expression.Enclosed(inner, cursor.since(opening));
  }

  /** A name that has been taken already, with its selectors. */
  protected final Expression selectors(Name name) {
    Expression variable = new Expression.Named(name);
    while (cursor.at(marks.period()) || cursor.at(marks.leftBracket())) {
      variable =
          takeCounted().is(marks.period())
              ? new Expression.Selected(variable, fieldName(), cursor.since(name.span()))
              : elements(variable);
    }
    return variable;
  }

  private Expression elements(Expression array) {
    Expression element = array;
    Expression index = expression();
    while (cursor.at(marks.comma())) {
      element = new Expression.Indexed(element, index, cursor.since(array.span()));
      takeCounted();
      index = expression();
    }
    close(marks.rightBracket());
    return new Expression.Indexed(element, index, cursor.since(array.span()));
  }

  /** The arguments after a routine or component, if it has any. */
  public final Expression.Applied applied(Expression target) {
    List<Expression> arguments = new ArrayList<>();
    if (cursor.accept(marks.leftParenthesis())) {
      do {
        arguments.add(expression());
      } while (cursor.accept(marks.comma()));
      close(marks.rightParenthesis());
    }
    return new Expression.Applied(target, arguments, cursor.since(target.span()));
  }
}
