package edison.compiler.occam.syntax;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.scan.SyntaxError;
import edison.compiler.scan.Token;
import edison.compiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads expressions. Where a vector or a slice may stand is left to the checker. */
final class ExpressionParser {
  private final Tokens tokens;
  private int depth;

  ExpressionParser(Tokens tokens) {
    this.tokens = tokens;
  }

  Expression expression() {
    if (depth++ > Limits.MAX_NESTING) {
      throw limit(
          tokens.current().span(), "more than " + Limits.MAX_NESTING + " levels of brackets");
    }
    Expression expression = atMonadic() ? monadic() : operation();
    if (Operator.of(tokens.current().symbol()).isPresent()) {
      throw parenthesesNeeded("operators have no precedence", "write (a * b) + c, or (a - b) - c");
    }
    depth--;
    return expression;
  }

  List<Expression> list(Symbol separator) {
    List<Expression> expressions = new ArrayList<>();
    do {
      expressions.add(expression());
    } while (tokens.accept(separator));
    return expressions;
  }

  private boolean atMonadic() {
    return tokens.at(Symbol.MINUS) || tokens.at(Symbol.NOT);
  }

  private Expression monadic() {
    Token<Symbol> sign = tokens.take();
    Expression operand = element();
    Span span = tokens.since(sign.span());
    return sign.is(Symbol.MINUS)
        ? new Expression.Negation(operand, span)
        : new Expression.Inversion(operand, span);
  }

  private Expression operation() {
    Expression first = element();
    Symbol sign = tokens.current().symbol();
    Optional<Operator> operator = Operator.of(sign);
    if (operator.isEmpty()) {
      return first;
    }
    List<Expression> operands = new ArrayList<>(List.of(first));
    do {
      tokens.take();
      operands.add(element());
    } while (operator.get().isAssociative() && tokens.at(sign));
    return new Expression.Operation(operator.get(), operands, tokens.since(first.span()));
  }

  private Expression element() {
    Token<Symbol> first = tokens.current();
    return switch (first.symbol()) {
      case NUMBER -> new Expression.Literal(first.value(), tokens.take().span());
      case TRUE -> new Expression.Literal(-1, tokens.take().span());
      case FALSE -> new Expression.Literal(0, tokens.take().span());
      case NOW -> new Expression.Now(tokens.take().span());
      case NAME -> item();
      case STRING -> selection(string());
      case TABLE -> selection(table());
      case OPEN -> parenthesized();
      case MINUS, NOT ->
          throw parenthesesNeeded(
              Tokens.describe(first) + " cannot follow another operator",
              "write x = (-1), or a AND (NOT b)");
      default -> throw tokens.missing("an expression");
    };
  }

  /** A name, with a subscript or the bounds of a slice if they follow. */
  Expression item() {
    return selection(new Expression.Named(tokens.name()));
  }

  private Expression selection(Expression vector) {
    if (!tokens.accept(Symbol.OPEN_SQUARE)) {
      return vector;
    }
    Unit unit = unit();
    Expression index = expression();
    if (vector instanceof Expression.Named named && tokens.accept(Symbol.FOR)) {
      Expression count = expression();
      tokens.require(Symbol.CLOSE_SQUARE);
      return new Expression.Slice(named, unit, index, count, tokens.since(vector.span()));
    }
    tokens.require(Symbol.CLOSE_SQUARE);
    return new Expression.Subscript(vector, unit, index, tokens.since(vector.span()));
  }

  Unit unit() {
    return tokens.accept(Symbol.BYTE) ? Unit.BYTE : Unit.WORD;
  }

  private Expression string() {
    Token<Symbol> string = tokens.take();
    if (string.text().length() > Limits.MAX_STRING) {
      throw limit(string.span(), "a string has at most " + Limits.MAX_STRING + " characters");
    }
    List<Expression> bytes = new ArrayList<>();
    bytes.add(new Expression.Literal(string.text().length(), string.span()));
    string.text().chars().forEach(c -> bytes.add(new Expression.Literal(c, string.span())));
    return new Expression.Table(Unit.BYTE, bytes, string.span());
  }

  private Expression table() {
    Span first = tokens.take().span();
    tokens.require(Symbol.OPEN_SQUARE);
    Unit unit = unit();
    List<Expression> entries = list(Symbol.COMMA);
    tokens.require(Symbol.CLOSE_SQUARE);
    return new Expression.Table(unit, entries, tokens.since(first));
  }

  private Expression parenthesized() {
    Span first = tokens.take().span();
    Expression inner = expression();
    tokens.require(Symbol.CLOSE);
    return new Expression.Parenthesized(inner, tokens.since(first));
  }

  private SyntaxError parenthesesNeeded(String particulars, String help) {
    return new SyntaxError(
        Diagnostic.error(ErrorClass.PARENTHESES_NEEDED, tokens.current().span(), particulars)
            .withHelp(help));
  }

  private static SyntaxError limit(Span span, String particulars) {
    return new SyntaxError(Diagnostic.error(Mistake.LIMIT_EXCEEDED, span, particulars));
  }
}
