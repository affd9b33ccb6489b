package edison.compiler.occam.syntax;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.scan.Token;
import java.util.Locale;
import java.util.Set;

/** Help for those who come from occam 2, Pascal or C. */
final class Hints {
  private static final String ONE_TYPE =
      "this is the occam of 1983, which has no types: declare with VAR, CHAN, DEF or VALUE";

  private static final Set<String> TYPE_WORDS =
      Set.of("BOOL", "INT", "INT16", "INT32", "INT64", "REAL32", "REAL64", "TIMER", "VAL");

  private Hints() {}

  /** Adds what may be meant, where a token does not fit between its neighbours. */
  static Diagnostic between(
      Diagnostic error, Token<Symbol> before, Token<Symbol> misfit, Token<Symbol> after) {
    if (wordOf(before).equals("OF")
        || TYPE_WORDS.contains(wordOf(before))
        || TYPE_WORDS.contains(wordOf(misfit))) {
      return error.withHelp(ONE_TYPE);
    } else if (before.is(Symbol.EQUAL) && misfit.is(Symbol.EQUAL)) {
      return error.withHelp("'=' by itself compares").withReplacement("");
    } else if (misfit.is(Symbol.OUTPUT) && after.is(Symbol.EQUAL)) {
      return error
          .withHelp("'not equal' is written '<>'")
          .withFix(misfit.span().to(after.span()), "<>");
    } else if (before.is(Symbol.OPEN) && misfit.is(Symbol.CLOSE)) {
      return error
          .withHelp("a PROC without parameters has no parentheses")
          .withFix(before.span().to(misfit.span()), "");
    } else if (before.is(Symbol.CLOSE_SQUARE) && misfit.is(Symbol.OPEN_SQUARE)) {
      return error.withHelp("a vector has one subscript: write m[(i * n) + j]");
    }
    return switch (wordOf(misfit)) {
      case "MOD", "REM" -> error.withHelp("the remainder is written '\\'").withReplacement("\\");
      case "DIV" -> error.withHelp("'/' divides whole numbers").withReplacement("/");
      default -> error;
    };
  }

  private static String wordOf(Token<Symbol> token) {
    return token.is(Symbol.NAME) ? token.text().toUpperCase(Locale.ROOT) : "";
  }
}
