package edison.compiler.scan;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.source.Span;
import java.util.ArrayList;
import java.util.List;

/** A parser's place among the tokens. It scans no further ahead than the parser looks. */
public abstract class TokenCursor<S extends Enum<S> & TokenKind> {
  private final TokenSource<S> tokens;

  /** The tokens scanned beyond the following one, which few parsers ask for. */
  private final List<Token<S>> further = new ArrayList<>();

  /** How many of those have moved up since. */
  private int movedUp;

  /** Null until it is asked for. */
  private Token<S> following;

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
    if (following == null) {
      following = unseen();
    }
    return following;
  }

  /** The token at a distance of at least 1 behind the current one. */
  public final Token<S> peek(int distance) {
    Token<S> next = following();
    while (further.size() < movedUp + distance - 1) {
      further.add(tokens.next());
    }
    return distance == 1 ? next : further.get(movedUp + distance - 2);
  }

  private Token<S> unseen() {
    return movedUp < further.size() ? further.get(movedUp++) : tokens.next();
  }

  public final S symbol() {
    return current.symbol();
  }

  public final boolean at(S symbol) {
    return current.is(symbol);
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
    current = following();
    following = null;
  }

  protected final void replaceCurrent(Token<S> token) {
    current = token;
  }

  /** Forgets the tokens that have been scanned but not taken. */
  final void dropUntaken() {
    following = null;
    movedUp = further.size();
    dropCurrent();
  }
}
