package edison.compiler.concurrentpascal.syntax;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** The parser's place in the text, and its way of getting past a mistake. */
final class Tokens {
  /** A mistake is not reported before this many tokens have fitted since the last one. */
  private static final int QUIET_TOKENS = 3;

  /** Leaves the phrases around a mistake, which has been reported, up to one that recovers. */
  static final class Lost extends RuntimeException {
    private static final long serialVersionUID = 1;

    Lost() {
      super(null, null, false, false);
    }
  }

  private final Scanner scanner;
  private final Diagnostics diagnostics;
  private Token current;
  private Token following;
  private Span previous = new Span(0, 0);
  private int fitted = QUIET_TOKENS;
  private int nesting;
  private int symbols;
  private boolean abandoned;

  Tokens(String text, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    scanner = new Scanner(text);
    current = scanner.next();
    following = scanner.next();
  }

  Symbol symbol() {
    return current.symbol();
  }

  Span span() {
    return current.span();
  }

  /** The text from an earlier token through the one taken last. */
  Span since(Span start) {
    return start.to(previous);
  }

  boolean at(Symbol symbol) {
    return current.symbol() == symbol;
  }

  boolean isFollowedBy(Symbol symbol) {
    return following.symbol() == symbol;
  }

  Token take() {
    Token taken = current;
    previous = taken.span();
    fitted++;
    if (++symbols > Parser.MAX_SYMBOLS && !at(Symbol.END_OF_TEXT)) {
      giveUp("the program has more than " + Parser.MAX_SYMBOLS + " symbols");
    } else if (!at(Symbol.END_OF_TEXT)) {
      current = following;
      following = scanner.next();
    }
    return taken;
  }

  boolean accept(Symbol symbol) {
    boolean there = at(symbol);
    if (there) {
      take();
    }
    return there;
  }

  Token expect(Symbol symbol) {
    if (!at(symbol)) {
      throw lost(symbol.description());
    }
    return take();
  }

  /** Takes a symbol, or reports that it is missing and goes on as if it were there. */
  Span supply(Symbol symbol) {
    if (!accept(symbol)) {
      complain(symbol.description());
    }
    return previous;
  }

  Name name() {
    Token token = expect(Symbol.NAME);
    return new Name(token.text(), token.span());
  }

  <T> List<T> list(Symbol separator, Supplier<T> item) {
    List<T> items = new ArrayList<>();
    do {
      items.add(item.get());
    } while (accept(separator));
    return items;
  }

  Lost lost(String expected) {
    complain(expected);
    return new Lost();
  }

  /** Reports a mistake whose cause is plain, and leaves the phrase. */
  Lost mistaken(String particulars) {
    refuse(particulars);
    return new Lost();
  }

  void complain(String expected) {
    String found = at(Symbol.NAME) ? current.text() : symbol().description();
    if (symbol().isWord() && expected.equals(Symbol.NAME.description())) {
      found = "the reserved word " + found;
    }
    refuse(at(Symbol.FLAW) ? current.text() : "expected " + expected + ", found " + found);
  }

  /** Reports a mistake at the current token. */
  void refuse(String particulars) {
    if (fitted >= QUIET_TOKENS && !abandoned) {
      diagnostics.report(Diagnostic.error(Mistake.INVALID_SYNTAX, span(), particulars));
    }
    fitted = 0;
  }

  /** Passes over tokens until one of some symbols comes, or the text ends. */
  void skipTo(Set<Symbol> wanted) {
    while (!wanted.contains(symbol()) && !at(Symbol.END_OF_TEXT)) {
      take();
    }
    fitted = 0;
  }

  /** Parses a phrase inside another. */
  <T> T nested(Supplier<T> phrase) {
    if (nesting == Parser.MAX_NESTING) {
      throw abandon("more than " + Parser.MAX_NESTING + " phrases lie inside one another");
    }
    nesting++;
    try {
      return phrase.get();
    } finally {
      nesting--;
    }
  }

  /** Reports that a limit is passed, and gives up the rest of the text. */
  Lost abandon(String particulars) {
    giveUp(particulars);
    return new Lost();
  }

  private void giveUp(String particulars) {
    diagnostics.report(Diagnostic.error(Mistake.LIMIT_EXCEEDED, span(), particulars));
    abandoned = true;
    current = new Token(Symbol.END_OF_TEXT, span(), "");
  }
}
