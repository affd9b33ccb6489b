package edison.compiler.concurrentpascal.syntax;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.scan.Name;
import edison.compiler.scan.RecoveringCursor;
import edison.compiler.scan.SyntaxError;
import edison.compiler.scan.Token;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** The parser's place in a Concurrent Pascal text. A mistake leaves the phrase that it is in. */
final class Tokens extends RecoveringCursor<Symbol> {
  private int symbols;

  Tokens(SourceText source, Diagnostics diagnostics) {
    super(
        source,
        new ConcurrentPascalScanner(source.text(), diagnostics),
        Mistake.INVALID_SYNTAX,
        Parser.MAX_NESTING);
  }

  Span span() {
    return current().span();
  }

  @Override
  public Token<Symbol> take() {
    if (++symbols > Parser.MAX_SYMBOLS && !at(Symbol.END_OF_TEXT)) {
      Token<Symbol> last = current();
      giveUp("the program has more than " + Parser.MAX_SYMBOLS + " symbols");
      replaceCurrent(last);
    }
    return super.take();
  }

  /** Expects a symbol, and gives the place of the last one that was there. */
  Span supply(Symbol symbol) {
    expect(symbol);
    return previous().span();
  }

  Name name() {
    return Name.of(require(Symbol.NAME));
  }

  <T> List<T> list(Symbol separator, Supplier<T> item) {
    List<T> items = new ArrayList<>();
    do {
      items.add(item.get());
    } while (accept(separator));
    return items;
  }

  @Override
  public Diagnostic expected(String wanted) {
    boolean isReserved = symbol().isWord() && wanted.equals(Symbol.NAME.quoted());
    String found = isReserved ? "the reserved word " + found() : found();
    return error(at(Symbol.FLAW) ? current().text() : "expected " + wanted + ", found " + found);
  }

  @Override
  protected String found() {
    return at(Symbol.NAME) ? current().text() : symbol().quoted();
  }

  @Override
  protected boolean isEcho(Diagnostic error) {
    return scanner.isCutShort();
  }

  /** What to throw for a mistake whose cause is plain. */
  SyntaxError mistaken(String particulars) {
    return new SyntaxError(error(particulars));
  }

  /** Reports a mistake at the current token. */
  void refuse(String particulars) {
    report(error(particulars));
  }

  private Diagnostic error(String particulars) {
    return Diagnostic.error(Mistake.INVALID_SYNTAX, span(), particulars);
  }

  /** Passes over tokens until one of some symbols comes, or the text ends. */
  void skipTo(Set<Symbol> wanted) {
    while (!wanted.contains(symbol()) && !at(Symbol.END_OF_TEXT)) {
      take();
    }
    beginRecovery();
  }

  /** Parses a phrase inside another. */
  <T> T nested(Supplier<T> phrase) {
    enter();
    try {
      if (scanner.isCutShort()) {
        throw missing("a phrase");
      }
      return phrase.get();
    } finally {
      leave();
    }
  }

  @Override
  protected String tooDeep(int limit) {
    return "more than " + limit + " phrases lie inside one another";
  }

  /** Reports that a limit is passed, and gives up the rest of the text. */
  SyntaxError abandon(String limit) {
    giveUp(limit);
    return mistaken(limit);
  }
}
