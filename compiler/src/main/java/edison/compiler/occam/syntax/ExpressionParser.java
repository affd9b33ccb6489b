package edison.compiler.occam.syntax;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Mistake;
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

  Expression expression() throws SyntaxError {
    if (depth++ > Limits.MAX_NESTING) {
      throw limit(tokens.peek().span(), "more than " + Limits.MAX_NESTING + " levels of brackets");
    }
    Expression expression = atMonadic() ? monadic() : operation();
    if (Operator.of(tokens.peek().symbol()).isPresent()) {
      throw parenthesesNeeded("operators have no precedence", "write (a * b) + c, or (a - b) - c");
    }
    depth--;
    return expression;
  }

  List<Expression> list(Symbol separator) throws SyntaxError {
    List<Expression> expressions = new ArrayList<>();
    do {
      expressions.add(expression());
    } while (tokens.accept(separator));
    return expressions;
  }

  private boolean atMonadic() {
    return tokens.at(Symbol.MINUS) || tokens.at(Symbol.NOT);
  }

  private Expression monadic() throws SyntaxError {
    Token sign = tokens.take();
    Expression operand = element();
    Span span = tokens.from(sign.span());
    return sign.is(Symbol.MINUS)
        ? new Expression.Negation(operand, span)
        : new Expression.Inversion(operand, span);
  }

  private Expression operation() throws SyntaxError {
    Expression first = element();
    Symbol sign = tokens.peek().symbol();
    Optional<Operator> operator = Operator.of(sign);
    if (operator.isEmpty()) {
      return first;
    }
    List<Expression> operands = new ArrayList<>(List.of(first));
    do {
      tokens.take();
      operands.add(element());
    } while (operator.get().isAssociative() && tokens.at(sign));
    return new Expression.Operation(operator.get(), operands, tokens.from(first.span()));
  }

  private Expression element() throws SyntaxError {
    Token first = tokens.peek();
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
              first.description() + " cannot follow another operator",
              "write x = (-1), or a AND (NOT b)");
      default -> throw tokens.expected("an expression");
    };
  }

  /** A name, with a subscript or the bounds of a slice if they follow. */
  Expression item() throws SyntaxError {
    return selection(new Expression.Named(tokens.name()));
  }

  private Expression selection(Expression vector) throws SyntaxError {
    if (!tokens.accept(Symbol.OPEN_SQUARE)) {
      return vector;
    }
    Unit unit = unit();
    Expression index = expression();
    if (vector instanceof Expression.Named named && tokens.accept(Symbol.FOR)) {
      Expression count = expression();
      tokens.expect(Symbol.CLOSE_SQUARE);
      return new Expression.Slice(named, unit, index, count, tokens.from(vector.span()));
    }
    tokens.expect(Symbol.CLOSE_SQUARE);
    return new Expression.Subscript(vector, unit, index, tokens.from(vector.span()));
  }

  Unit unit() {
    return tokens.accept(Symbol.BYTE) ? Unit.BYTE : Unit.WORD;
  }

  private Expression string() throws SyntaxError {
    Token string = tokens.take();
    if (string.text().length() > Limits.MAX_STRING) {
      throw limit(string.span(), "a string has at most " + Limits.MAX_STRING + " characters");
    }
    List<Expression> bytes = new ArrayList<>();
    bytes.add(new Expression.Literal(string.text().length(), string.span()));
    string.text().chars().forEach(c -> bytes.add(new Expression.Literal(c, string.span())));
    return new Expression.Table(Unit.BYTE, bytes, string.span());
  }

  private Expression table() throws SyntaxError {
    Span first = tokens.take().span();
    tokens.expect(Symbol.OPEN_SQUARE);
    Unit unit = unit();
    List<Expression> entries = list(Symbol.COMMA);
    tokens.expect(Symbol.CLOSE_SQUARE);
    return new Expression.Table(unit, entries, tokens.from(first));
  }

  private Expression parenthesized() throws SyntaxError {
    Span first = tokens.take().span();
    Expression inner = expression();
    tokens.expect(Symbol.CLOSE);
    return new Expression.Parenthesized(inner, tokens.from(first));
  }

  private SyntaxError parenthesesNeeded(String particulars, String help) {
    return new SyntaxError(
        Diagnostic.error(OccamMistake.PARENTHESES_NEEDED, tokens.peek().span(), particulars)
            .withHelp(help));
  }

  private static SyntaxError limit(Span span, String particulars) {
    return new SyntaxError(Diagnostic.error(Mistake.LIMIT_EXCEEDED, span, particulars));
  }
}
