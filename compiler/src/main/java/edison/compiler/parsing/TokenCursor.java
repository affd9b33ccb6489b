package edison.compiler.parsing;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.diagnostic.MistakeClass;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;

/**
 * A parser's place in the text, and its means of reporting a mistake and getting past it.
 *
 * @param <S> the symbols of the language
 * @param <T> its tokens
 */
public abstract class TokenCursor<S extends TokenCursor.Kind, T extends TokenCursor.Placed<S>> {
  /** After a mistake, this many symbols must fit the grammar before another is believed. */
  private static final int QUIET_SYMBOLS = 3;

  /** A symbol of a grammar. */
  public interface Kind {
    /** As a message names it. */
    String quoted();
  }

  /** A symbol at its place in a text. */
  public interface Placed<S> {
    S symbol();

    Span span();
  }

  /**
   * What a cursor must know of a language.
   *
   * @param faulty stands for a symbol about which the scanner has complained
   * @param nesting how many phrases may lie inside one another
   */
  public record Grammar<S>(S faulty, S endOfText, MistakeClass syntaxMistake, int nesting) {}

  protected final SourceText source;
  protected final Diagnostics diagnostics;
  private final Grammar<S> grammar;
  private T previous;
  private T current;
  private int quiet;
  private int depth;

  /** Stands at the first token; {@code none} counts as the one before it. */
  protected TokenCursor(
      SourceText source, Diagnostics diagnostics, Grammar<S> grammar, T none, T first) {
    this.source = source;
    this.diagnostics = diagnostics;
    this.grammar = grammar;
    this.previous = none;
    this.current = first;
  }

  /** Scans the token after the current one. */
  protected abstract T next();

  /** How a message names the current token. */
  protected abstract String found();

  /** Passes on a mistake that is no echo of an earlier one. */
  protected abstract void believe(Diagnostic error);

  /** Reports that a limit is passed. The text ends here, which unwinds the parser. */
  public abstract void giveUp(String limit);

  public final T previous() {
    return previous;
  }

  public final T current() {
    return current;
  }

  protected final void replaceCurrent(T token) {
    current = token;
  }

  public final S symbol() {
    return current.symbol();
  }

  public final boolean at(S symbol) {
    return current.symbol().equals(symbol);
  }

  public final int start() {
    return current.span().start();
  }

  /** The span from a position to the end of the last symbol taken. */
  public final Span from(int start) {
    return new Span(start, Math.max(start, previous.span().end()));
  }

  /** Takes the current symbol, and gives its place. */
  public Span advance() {
    quiet = at(grammar.faulty()) ? QUIET_SYMBOLS : Math.max(0, quiet - 1);
    previous = current;
    current = next();
    return previous.span();
  }

  public final boolean accept(S symbol) {
    boolean found = at(symbol);
    if (found) {
      advance();
    }
    return found;
  }

  public final boolean expect(S symbol) {
    boolean found = accept(symbol);
    if (!found) {
      report(expected(symbol.quoted()));
    }
    return found;
  }

  /** Enters a nested phrase. */
  public final void enter() {
    if (++depth > grammar.nesting()) {
      giveUp("phrases may be nested at most " + grammar.nesting() + " deep");
    }
  }

  public final void leave() {
    depth--;
  }

  /** The message that the current symbol is not what the grammar calls for. */
  public Diagnostic expected(String wanted) {
    boolean hasEnded = at(grammar.endOfText());
    return Diagnostic.error(
        grammar.syntaxMistake(),
        (hasEnded ? previous : current).span(),
        "expected " + wanted + (hasEnded ? ", but the text ends here" : ", found " + found()));
  }

  /** Reports a mistake that leaves the parser unsure of its place, unless it is so already. */
  public void report(Diagnostic error) {
    if (!isRecovering() && !diagnostics.hasErrorOnLineOf(error.span().start())) {
      believe(error);
    }
    beginRecovery();
  }

  public final boolean isRecovering() {
    return quiet > 0;
  }

  protected final void beginRecovery() {
    quiet = QUIET_SYMBOLS;
  }

  /** Passes over the current symbol, which fits nowhere. */
  public void pass() {
    advance();
    beginRecovery();
  }

  /** Whether the current symbol is the first on its line. */
  public final boolean startsLine() {
    return line(current.span()) != line(previous.span());
  }

  public final int line(Span span) {
    return source.line(span.start());
  }
}
