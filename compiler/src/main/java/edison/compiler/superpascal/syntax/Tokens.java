package edison.compiler.superpascal.syntax;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.parsing.TokenCursor;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;

/** The parser's place in a SuperPascal text. */
final class Tokens extends TokenCursor<Symbol, Token> {
  private static final Grammar<Symbol> GRAMMAR =
      new Grammar<>(Symbol.FAULTY, Symbol.END_OF_TEXT, ErrorClass.SYNTAX, Limits.NESTING);
  private static final Token NONE = new Token(Symbol.END_OF_TEXT, new Span(0, 0), "");

  private final Scanner scanner;
  private int stumbles;

  Tokens(SourceText source, Diagnostics diagnostics) {
    this(source, diagnostics, new Scanner(source.text(), diagnostics));
  }

  private Tokens(SourceText source, Diagnostics diagnostics, Scanner scanner) {
    super(source, diagnostics, GRAMMAR, NONE, scanner.next());
    this.scanner = scanner;
  }

  @Override
  protected Token next() {
    return scanner.next();
  }

  /** Expects a symbol, and lets one that is often written for it take its place. */
  void expect(Symbol symbol, Symbol habit) {
    if (!expect(symbol)) {
      accept(habit);
    }
  }

  /** Takes an identifier, for which {@code role} is a phrase such as "a type identifier". */
  Name name(String role) {
    if (at(Symbol.NAME)) {
      String key = current().value();
      Span span = advance();
      return new Name(source.text(span), key, span);
    }
    report(expected(role));
    accept(Symbol.FAULTY);
    return new Name("", "", from(previous().span().end()));
  }

  @Override
  public void giveUp(String limit) {
    scanner.giveUp(Diagnostic.error(Mistake.LIMIT_EXCEEDED, current().span(), limit));
    replaceCurrent(next());
  }

  @Override
  protected String found() {
    return at(Symbol.QUOTED) ? "a string" : Name.quote(source.text(current().span()));
  }

  @Override
  public void report(Diagnostic error) {
    super.report(error);
    stumbles++;
  }

  @Override
  protected void believe(Diagnostic error) {
    if (!at(Symbol.FAULTY) && !scanner.isCutShort()) {
      diagnostics.report(error);
    }
  }

  /** How often the text has not fitted the grammar so far. */
  int stumbles() {
    return stumbles;
  }

  /** Takes the semicolon that ends a declaration, and whatever stands in its way on this line. */
  void endDeclaration() {
    if (!expect(Symbol.SEMICOLON)) {
      while (!at(Symbol.SEMICOLON) && !symbol().beginsPart() && !startsLine()) {
        pass();
      }
      accept(Symbol.SEMICOLON);
    }
  }
}
