package edison.compiler.concurrentpascal.check;

import edison.compiler.concurrentpascal.model.Predefined;
import edison.compiler.concurrentpascal.syntax.Symbol;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.pascal.model.Value;
import edison.compiler.scan.Token;
import java.util.Optional;

/** The values of integers, reals and quoted texts. */
final class Literals {
  private static final int MAX_STRING = 80;

  private Literals() {}

  static Value valueOf(Token<Symbol> token, Findings findings) {
    return switch (token.symbol()) {
      case INTEGER -> integer(token, findings);
      case REAL -> real(token, findings);
      default -> quoted(token, findings);
    };
  }

  private static Value integer(Token<Symbol> token, Findings findings) {
    int largest = Predefined.INTEGER.upper();
    int value = 0;
    for (int i = 0; i < token.text().length() && value <= largest; i++) {
      value = 10 * value + token.text().charAt(i) - '0';
    }
    return value <= largest
        ? new Value.Ordinal(value, Predefined.INTEGER)
        : findings.faulty(
            Mistake.NUMERAL_OUT_OF_RANGE, token.span(), "the largest integer is " + largest);
  }

  private static Value real(Token<Symbol> token, Findings findings) {
    double value = Double.parseDouble(token.text());
    return Double.isFinite(value)
        ? new Value.Real(value, Predefined.REAL, Optional.of(token.span()))
        : findings.faulty(
            Mistake.NUMERAL_OUT_OF_RANGE, token.span(), "the largest real is about 1.8E308");
  }

  private static Value quoted(Token<Symbol> token, Findings findings) {
    int length = token.text().length();
    if (length == 1) {
      return new Value.Ordinal(token.text().charAt(0), Predefined.CHAR);
    } else if (length == 0 || length % 2 != 0 || length > MAX_STRING) {
      return findings.faulty(
          Mistake.INVALID_SYNTAX,
          token.span(),
          "a string has an even number of characters, from 2 to %d; this has %d"
              .formatted(MAX_STRING, length));
    }
    return new Value.Text(token.text(), Predefined.string(length));
  }
}
