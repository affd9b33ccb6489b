package edison.compiler.alva;

import static edison.compiler.alva.AlvaMistake.INVALID_SYNTAX;

import edison.compiler.source.Span;

/** The parsers' place in the text, with one token of lookahead. */
final class Tokens {
  private final Scanner scanner;
  private Token current;
  private Span previous = new Span(0, 0);

  Tokens(Scanner scanner) {
    this.scanner = scanner;
    this.current = scanner.next();
  }

  Token peek() {
    return current;
  }

  boolean isAt(Token.Kind kind) {
    return current.kind() == kind;
  }

  Token take() {
    Token taken = current;
    previous = taken.span();
    current = scanner.next();
    return taken;
  }

  /** Takes a keyword or symbol if it comes next. */
  boolean accept(String spelling) {
    boolean found = current.is(spelling);
    if (found) {
      take();
    }
    return found;
  }

  void expect(String spelling) throws SyntaxError {
    if (!accept(spelling)) {
      throw expected("'" + spelling + "'");
    }
  }

  Token expectName(String purpose) throws SyntaxError {
    if (!isAt(Token.Kind.NAME)) {
      throw expected(purpose);
    }
    return take();
  }

  /** Something is missing before the next sentence or instruction, or else this token is wrong. */
  SyntaxError expected(String wanted) {
    boolean missing = isAtFreshStart();
    Span place = missing ? new Span(previous.end(), previous.end()) : current.span();
    return new SyntaxError(
        INVALID_SYNTAX.at(place, "expected " + wanted + ", but found " + current.description()));
  }

  /** Goes on to where parsing can begin again after a mistake. */
  void skipToFreshStart() {
    while (!isAtFreshStart()) {
      take();
    }
  }

  /** The span from an earlier token to the one last taken. */
  Span since(Token first) {
    return first.span().to(previous);
  }

  private boolean isAtFreshStart() {
    return current.startsSentence() || current.startsInstruction() || isAt(Token.Kind.END);
  }
}
