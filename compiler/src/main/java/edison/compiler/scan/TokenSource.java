package edison.compiler.scan;

/** Hands out tokens, and behind the last of them an end mark as often as it is asked. */
public interface TokenSource<S extends Enum<S> & TokenKind> {
  Token<S> next();
}
