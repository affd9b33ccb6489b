package edison.compiler.occam.syntax;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.source.Span;
import java.util.List;
import java.util.Optional;

/** A reading position in one line. */
final class Tokens {
  private final List<Token> tokens;
  private final Token end;
  private int position;

  Tokens(Line line) {
    tokens = line.tokens();
    int behind = line.span().end();
    end = new Token(Symbol.END_OF_LINE, new Span(behind, behind), "", 0);
  }

  Token peek() {
    return peek(0);
  }

  Token peek(int ahead) {
    return position + ahead < tokens.size() ? tokens.get(position + ahead) : end;
  }

  Token take() {
    Token token = peek();
    position = Math.min(position + 1, tokens.size());
    return token;
  }

  boolean at(Symbol symbol) {
    return peek().is(symbol);
  }

  boolean accept(Symbol symbol) {
    boolean found = at(symbol);
    if (found) {
      take();
    }
    return found;
  }

  boolean contains(Symbol symbol) {
    return tokens.stream().anyMatch(token -> token.is(symbol));
  }

  void expect(Symbol symbol) throws SyntaxError {
    if (!accept(symbol)) {
      throw expected("'" + symbol.spelling() + "'");
    }
  }

  void expectEnd() throws SyntaxError {
    if (!at(Symbol.END_OF_LINE)) {
      throw expected(end.description());
    }
  }

  Name name() throws SyntaxError {
    if (!at(Symbol.NAME)) {
      throw expected("a name");
    }
    Token token = take();
    return new Name(token.text(), token.span());
  }

  /** The text from the start of a span through the token taken last. */
  Span from(Span first) {
    return position == 0 ? first : first.to(tokens.get(position - 1).span());
  }

  SyntaxError expected(String wanted) {
    return refusal(
        "expected " + wanted + ", found " + peek().description(),
        Habits.between(position == 0 ? end : peek(-1), peek(), peek(1)));
  }

  SyntaxError refusal(String particulars) {
    return refusal(particulars, Optional.empty());
  }

  SyntaxError refusal(String particulars, Optional<String> help) {
    Diagnostic error = Diagnostic.error(Mistake.INVALID_SYNTAX, peek().span(), particulars);
    return new SyntaxError(error.withHelp(help));
  }
}
