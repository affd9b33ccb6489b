package edison.compiler.occam.syntax;

import edison.compiler.scan.Token;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Help for those who come from occam 2, Pascal or C. */
final class Hints {
  private static final String ONE_TYPE =
      "this is the occam of 1983, which has no types: declare with VAR, CHAN, DEF or VALUE";

  private static final Set<String> TYPE_WORDS =
      Set.of("BOOL", "INT", "INT16", "INT32", "INT64", "REAL32", "REAL64", "TIMER", "VAL");

  private Hints() {}

  /** What may be meant where a token does not fit between its neighbours. */
  static Optional<String> between(Token<Symbol> before, Token<Symbol> misfit, Token<Symbol> after) {
    if (wordOf(before).equals("OF")
        || TYPE_WORDS.contains(wordOf(before))
        || TYPE_WORDS.contains(wordOf(misfit))) {
      return Optional.of(ONE_TYPE);
    } else if (before.is(Symbol.EQUAL) && misfit.is(Symbol.EQUAL)) {
      return Optional.of("'=' by itself compares");
    } else if (misfit.is(Symbol.OUTPUT) && after.is(Symbol.EQUAL)) {
      return Optional.of("'not equal' is written '<>'");
    } else if (before.is(Symbol.OPEN) && misfit.is(Symbol.CLOSE)) {
      return Optional.of("a PROC without parameters has no parentheses");
    } else if (before.is(Symbol.CLOSE_SQUARE) && misfit.is(Symbol.OPEN_SQUARE)) {
      return Optional.of("a vector has one subscript: write m[(i * n) + j]");
    }
    return switch (wordOf(misfit)) {
      case "MOD", "REM" -> Optional.of("the remainder is written '\\'");
      case "DIV" -> Optional.of("'/' divides whole numbers");
      default -> Optional.empty();
    };
  }

  private static String wordOf(Token<Symbol> token) {
    return token.is(Symbol.NAME) ? token.text().toUpperCase(Locale.ROOT) : "";
  }
}
