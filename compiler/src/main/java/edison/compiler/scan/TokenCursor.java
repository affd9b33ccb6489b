package edison.compiler.scan;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.source.Span;
import java.util.ArrayList;
import java.util.List;

/** A parser's place among the tokens. It scans no further ahead than the parser looks. */
public abstract class TokenCursor<S extends TokenKind> {
  private final TokenSource<S> tokens;
  private final List<Token<S>> ahead = new ArrayList<>();

  /** How many of the tokens scanned ahead have been reached since. */
  private int reached;

  private Token<S> previous;
  private Token<S> current;

  /** Stands at the first token; {@code none} counts as the one before it. */
  protected TokenCursor(TokenSource<S> tokens, Token<S> none) {
    this.tokens = tokens;
    this.previous = none;
    this.current = tokens.next();
  }

  /** The message that the current symbol is not what the grammar calls for. */
  public abstract Diagnostic expected(String wanted);

  public final Token<S> previous() {
    return previous;
  }

  public final Token<S> current() {
    return current;
  }

  public final Token<S> following() {
    return peek(1);
  }

  /** The token at a distance of at least 1 behind the current one. */
  public final Token<S> peek(int distance) {
    while (ahead.size() < reached + distance) {
      ahead.add(tokens.next());
    }
    return ahead.get(reached + distance - 1);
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

  /** The text from the start of an earlier span through the token taken last. */
  public final Span since(Span first) {
    return from(first.start());
  }

  /** Takes the current token. Every move of the cursor comes through here. */
  public Token<S> take() {
    previous = current;
    dropCurrent();
    return previous;
  }

  /** Takes the current token, and gives its place. */
  public final Span advance() {
    return take().span();
  }

  public final boolean accept(S symbol) {
    boolean found = at(symbol);
    if (found) {
      advance();
    }
    return found;
  }

  /** Takes a symbol, or leaves the phrase with a {@link SyntaxError}. */
  public final Token<S> require(S symbol) {
    return require(symbol, "");
  }

  /** The same, where a phrase such as "a register" says better what is wanted. */
  public final Token<S> require(S symbol, String role) {
    if (!at(symbol)) {
      throw missing(role.isEmpty() ? symbol.quoted() : role);
    }
    return take();
  }

  /** What to throw when the current symbol is not what the grammar calls for. */
  public final SyntaxError missing(String wanted) {
    return new SyntaxError(expected(wanted));
  }

  /** Goes on as if the current token had not been written. */
  protected final void dropCurrent() {
    current = ahead.isEmpty() ? tokens.next() : ahead.get(reached++);
    if (reached == ahead.size()) {
      forgetAhead();
    }
  }

  protected final void replaceCurrent(Token<S> token) {
    current = token;
  }

  /** Forgets the tokens that have been scanned but not taken. */
  final void dropUntaken() {
    forgetAhead();
    dropCurrent();
  }

  private void forgetAhead() {
    ahead.clear();
    reached = 0;
  }
}
