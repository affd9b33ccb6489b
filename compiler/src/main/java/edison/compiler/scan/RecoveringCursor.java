package edison.compiler.scan;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.diagnostic.MistakeClass;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import edison.vm.symbols.Mark;
import java.util.Set;

/**
 * The cursor of a parser that reports a mistake and reads on. It stays quiet until the text fits
 * the grammar again, and limits the nesting of phrases.
 */
public abstract class RecoveringCursor<S extends Enum<S> & TokenKind> extends TokenCursor<S> {
  /** After a mistake, this many symbols must fit the grammar before another is believed. */
  private static final int QUIET_SYMBOLS = 3;

  protected final SourceText source;
  protected final Diagnostics diagnostics;
  protected final Scanner<S> scanner;
  private final MistakeClass syntaxMistake;
  private final S faulty;
  private final int nesting;
  private int quiet;
  private int depth;
  private int errorCount;

  /**
   * Stands at the first token.
   *
   * @param nesting how many phrases may lie inside one another
   */
  protected RecoveringCursor(
      SourceText source, Scanner<S> scanner, MistakeClass syntaxMistake, int nesting) {
    super(scanner, new Token<>(scanner.vocabulary().end(), new Span(0, 0)));
    this.source = source;
    this.diagnostics = scanner.diagnostics;
    this.scanner = scanner;
    this.syntaxMistake = syntaxMistake;
    this.faulty = scanner.vocabulary().faulty();
    this.nesting = nesting;
  }

  /** How a message names the current token. */
  protected abstract String found();

  /** Whether a mistake that is met with outside a recovery still follows from an earlier one. */
  protected abstract boolean isEcho(Diagnostic error);

  @Override
  public Token<S> take() {
    quiet = at(faulty) ? QUIET_SYMBOLS : Math.max(0, quiet - 1);
    return super.take();
  }

  /** Takes a symbol, or reports that it is missing and goes on as if it were there. */
  public final boolean expect(S symbol) {
    boolean found = accept(symbol);
    if (!found) {
      Diagnostic error = expected(symbol.quoted());
      report(symbol.spelling().equals(";") ? lacking(error, symbol) : error);
    }
    return found;
  }

  /** Adds the fix for a separator that has been left off the end of the line before. */
  public final Diagnostic lacking(Diagnostic error, S separator) {
    return startsLine() && !at(faulty) && !at(scanner.vocabulary().end())
        ? error.withInsertion(previous().span().end(), separator.spelling())
        : error;
  }

  /** Enters a nested phrase. */
  public final void enter() {
    if (++depth > nesting) {
      giveUp(tooDeep(nesting));
    }
  }

  public final void leave() {
    depth--;
  }

  protected String tooDeep(int limit) {
    return "phrases may be nested at most " + limit + " deep";
  }

  /** Reports that a limit is passed. The text ends here, which unwinds the parser. */
  public final void giveUp(String limit) {
    scanner.giveUp(Diagnostic.error(Mistake.LIMIT_EXCEEDED, current().span(), limit));
    dropUntaken();
  }

  @Override
  public Diagnostic expected(String wanted) {
    boolean hasEnded = at(scanner.vocabulary().end());
    return Diagnostic.error(
        syntaxMistake,
        (hasEnded ? previous() : current()).span(),
        "expected " + wanted + (hasEnded ? ", but the text ends here" : ", found " + found()));
  }

  /** Reports a mistake that leaves the parser unsure of its place, unless it is so already. */
  public final void report(Diagnostic error) {
    if (!isRecovering() && !isEcho(error)) {
      diagnostics.report(error);
    }
    errorCount++;
    beginRecovery();
  }

  /** How often the text has not fitted the grammar so far, whether that was reported or not. */
  public final int errorCount() {
    return errorCount;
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
    return line(current().span()) != line(previous().span());
  }

  public final int line(Span span) {
    return source.line(span.start());
  }

  /** The marks of a statement that starts with the current token. */
  public final Set<Mark.Kind> marks() {
    return scanner.marks().at(start());
  }
}
