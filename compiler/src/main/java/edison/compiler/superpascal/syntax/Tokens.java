package edison.compiler.superpascal.syntax;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;

/** The parser's place in the text, and its means of reporting a mistake and getting past it. */
final class Tokens {
  /** After a mistake, this many symbols must fit the grammar before another is believed. */
  private static final int QUIET_SYMBOLS = 3;

  private final SourceText source;
  private final Diagnostics diagnostics;
  private final Scanner scanner;
  private Span previous = new Span(0, 0);
  private Token current;
  private int quiet;
  private int depth;
  private int stumbles;

  Tokens(SourceText source, Diagnostics diagnostics) {
    this.source = source;
    this.diagnostics = diagnostics;
    this.scanner = new Scanner(source.text(), diagnostics);
    this.current = scanner.next();
  }

  Token current() {
    return current;
  }

  Symbol symbol() {
    return current.symbol();
  }

  boolean at(Symbol symbol) {
    return current.symbol() == symbol;
  }

  int start() {
    return current.span().start();
  }

  /** The last symbol taken. */
  Span previous() {
    return previous;
  }

  /** The span from a position to the end of the last symbol taken. */
  Span from(int start) {
    return new Span(start, Math.max(start, previous.end()));
  }

  /** Takes the current symbol, and gives its place. */
  Span advance() {
    quiet = at(Symbol.FAULTY) ? QUIET_SYMBOLS : Math.max(0, quiet - 1);
    previous = current.span();
    current = scanner.next();
    return previous;
  }

  boolean accept(Symbol symbol) {
    boolean found = at(symbol);
    if (found) {
      advance();
    }
    return found;
  }

  boolean expect(Symbol symbol) {
    boolean found = accept(symbol);
    if (!found) {
      report(expected(symbol.quoted()));
    }
    return found;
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
      String key = current.value();
      Span span = advance();
      return new Name(source.text(span), key, span);
    }
    report(expected(role));
    accept(Symbol.FAULTY);
    return new Name("", "", new Span(previous.end(), previous.end()));
  }

  /** Enters a nested phrase. Past the limit the text ends here, which unwinds the parser. */
  void enter() {
    if (++depth > Limits.NESTING) {
      giveUp("phrases may be nested at most " + Limits.NESTING + " deep");
    }
  }

  void leave() {
    depth--;
  }

  void giveUp(String limit) {
    scanner.giveUp(Diagnostic.error(Mistake.LIMIT_EXCEEDED, current.span(), limit));
    current = scanner.next();
  }

  /** The message that the current symbol is not what the grammar calls for. */
  Diagnostic expected(String wanted) {
    if (at(Symbol.END_OF_TEXT)) {
      return ErrorClass.SYNTAX.at(previous, "expected " + wanted + ", but the text ends here");
    }
    String found = at(Symbol.QUOTED) ? "a string" : Name.quote(source.text(current.span()));
    return ErrorClass.SYNTAX.at(current.span(), "expected " + wanted + ", found " + found);
  }

  /** Reports a mistake that leaves the parser unsure of its place, unless it is so already. */
  void report(Diagnostic error) {
    if (quiet == 0
        && !at(Symbol.FAULTY)
        && !scanner.isCutShort()
        && !diagnostics.hasErrorOnLineOf(error.span().start())) {
      diagnostics.report(error);
    }
    quiet = QUIET_SYMBOLS;
    stumbles++;
  }

  /** How often the text has not fitted the grammar so far. */
  int stumbles() {
    return stumbles;
  }

  /** Passes over the current symbol, which fits nowhere. */
  void pass() {
    advance();
    quiet = QUIET_SYMBOLS;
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

  private boolean startsLine() {
    return source.line(start()) != source.line(previous.start());
  }
}
