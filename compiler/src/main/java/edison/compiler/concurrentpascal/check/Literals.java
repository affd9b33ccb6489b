package edison.compiler.concurrentpascal.check;

import edison.compiler.concurrentpascal.model.Predefined;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.pascal.model.Value;
import edison.compiler.pascal.syntax.Expression;
import java.util.Optional;

/** The values of integers, reals and quoted texts. */
final class Literals {
  private static final int MAX_STRING = 80;

  private Literals() {}

  static Value valueOf(Expression.Literal literal, Findings findings) {
    return switch (literal.form()) {
      case INTEGER -> integer(literal, findings);
      case REAL -> real(literal, findings);
      case QUOTED -> quoted(literal, findings);
    };
  }

  private static Value integer(Expression.Literal literal, Findings findings) {
    int largest = Predefined.INTEGER.upper();
    int value = 0;
    for (int i = 0; i < literal.text().length() && value <= largest; i++) {
      value = 10 * value + literal.text().charAt(i) - '0';
    }
    return value <= largest
        ? new Value.Ordinal(value, Predefined.INTEGER)
        : findings.faulty(
            Mistake.NUMERAL_OUT_OF_RANGE, literal.span(), "the largest integer is " + largest);
  }

  private static Value real(Expression.Literal literal, Findings findings) {
    double value = Double.parseDouble(literal.text());
    return Double.isFinite(value)
        ? new Value.Real(value, Predefined.REAL, Optional.of(literal.span()))
        : findings.faulty(
            Mistake.NUMERAL_OUT_OF_RANGE, literal.span(), "the largest real is about 1.8E308");
  }

  private static Value quoted(Expression.Literal literal, Findings findings) {
    int length = literal.text().length();
    if (length == 1) {
      return new Value.Ordinal(literal.text().charAt(0), Predefined.CHAR);
    } else if (length == 0 || length % 2 != 0 || length > MAX_STRING) {
      return findings.faulty(
          Mistake.INVALID_SYNTAX,
          literal.span(),
          "a string has an even number of characters, from 2 to %d; this has %d"
              .formatted(MAX_STRING, length));
    }
    return new Value.Text(literal.text(), Predefined.string(length));
  }
}
