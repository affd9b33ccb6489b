package edison.compiler.alva;

import static edison.compiler.alva.ErrorClass.INVALID_SYNTAX;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.scan.Token;
import edison.compiler.scan.TokenCursor;
import edison.compiler.source.Span;

/** The parsers' place in an Alva text. */
final class Tokens extends TokenCursor<Symbol> {
  Tokens(AlvaScanner scanner) {
    super(scanner, new Token<>(Symbol.END_OF_TEXT, new Span(0, 0)));
  }

  /** What a message calls a token. */
  static String describe(Token<Symbol> token) {
    return switch (token.symbol()) {
      case NUMERAL -> "a numeral";
      case STRING -> "a string";
      case END_OF_TEXT -> "the end of the text";
      default -> "'" + token.text() + "'";
    };
  }

  /** Something is missing before the next sentence or instruction, or else this token is wrong. */
  @Override
  public Diagnostic expected(String wanted) {
    int behind = previous().span().end();
    Span place = isAtFreshStart() ? new Span(behind, behind) : current().span();
    return INVALID_SYNTAX.at(place, "expected " + wanted + ", but found " + describe(current()));
  }

  /** Goes on to where parsing can begin again after a mistake. */
  void skipToFreshStart() {
    while (!isAtFreshStart()) {
      take();
    }
  }

  private boolean isAtFreshStart() {
    return symbol().startsSentence() || symbol().startsInstruction() || at(Symbol.END_OF_TEXT);
  }
}
