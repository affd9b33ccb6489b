package edison.compiler.occam.syntax;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.scan.Name;
import edison.compiler.scan.SyntaxError;
import edison.compiler.scan.Token;
import edison.compiler.scan.TokenCursor;
import edison.compiler.scan.TokenSource;
import edison.compiler.source.Span;
import java.util.Iterator;
import java.util.Optional;

/** The parser's place in one line. */
final class Tokens extends TokenCursor<Symbol> {
  private final Line line;

  private static final class LineSource implements TokenSource<Symbol> {
    private final Iterator<Token<Symbol>> rest;
    private final Token<Symbol> end;

    LineSource(Line line) {
      rest = line.tokens().iterator();
      end = new Token<>(Symbol.END_OF_LINE, new Span(line.span().end(), line.span().end()));
    }

    @Override
    public Token<Symbol> next() {
      return rest.hasNext() ? rest.next() : end;
    }
  }

  Tokens(Line line) {
    super(new LineSource(line), new Token<>(Symbol.END_OF_LINE, line.first().span()));
    this.line = line;
  }

  /** How a message refers to a token. */
  static String describe(Token<Symbol> token) {
    return switch (token.symbol()) {
      case END_OF_LINE -> "the end of the line";
      case STRING -> "a string";
      case NUMBER -> token.text();
      default -> "'" + token.text() + "'";
    };
  }

  boolean contains(Symbol symbol) {
    for (Token<Symbol> token : line.tokens()) {
      if (token.is(symbol)) {
        return true;
      }
    }
    return false;
  }

  void requireEnd() {
    if (!at(Symbol.END_OF_LINE)) {
      throw missing("the end of the line");
    }
  }

  Name name() {
    Token<Symbol> token = require(Symbol.NAME, "a name");
    return Name.of(token);
  }

  @Override
  public Diagnostic expected(String wanted) {
    return Hints.between(
        error("expected " + wanted + ", found " + describe(current())),
        previous(),
        current(),
        following());
  }

  SyntaxError refusal(String particulars) {
    return new SyntaxError(error(particulars));
  }

  SyntaxError refusal(String particulars, Optional<String> help) {
    return new SyntaxError(error(particulars).withHelp(help));
  }

  private Diagnostic error(String particulars) {
    return Diagnostic.error(Mistake.INVALID_SYNTAX, current().span(), particulars);
  }
}
