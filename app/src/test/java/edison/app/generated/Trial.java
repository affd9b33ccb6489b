package edison.app.generated;

import edison.app.Cli;
import edison.app.generated.Outcome.Ending;
import edison.app.generated.Product.Way;
import java.util.List;
import java.util.Optional;

/** A program, its right result, and the ways of running it that must all give that. */
record Trial(String file, String text, Outcome expected, List<Way> ways) {
  /** Far more instructions than any generated program that ends can take on either processor. */
  private static final long AMPLE = 50_000_000;

  /** Cuts short a run that may never end. */
  private static final long SHORT = 100_000;

  private static final int FAILED = 3;
  private static final int DEADLOCK = 4;
  private static final int LIMIT = 5;

  /** How the product differs from the right result, if it does. */
  Optional<String> fault() {
    try {
      var product = new Product(file, text);
      for (Way way : ways) {
        Cli.Result result = product.run(way, isUnfinished() ? SHORT : AMPLE);
        if (!hasRightOutput(result.out()) || !hasRightEnd(result)) {
          return Optional.of("%s gives %s%ninstead of %s".formatted(way, result, expected));
        }
      }
      return Optional.empty();
    } catch (RuntimeException | AssertionError thrown) {
      StackTraceElement[] trace = thrown.getStackTrace();
      return Optional.of(thrown + (trace.length == 0 ? "" : " at " + trace[0]));
    }
  }

  private boolean isUnfinished() {
    return expected.ending() == Ending.UNFINISHED;
  }

  private boolean hasRightOutput(String output) {
    return isUnfinished()
        ? output.startsWith(expected.output()) || expected.output().startsWith(output)
        : output.equals(expected.output());
  }

  private boolean hasRightEnd(Cli.Result result) {
    return switch (expected.ending()) {
      case ENDED -> result.status() == 0;
      case DEADLOCK -> result.status() == DEADLOCK;
      case UNFINISHED -> List.of(0, FAILED, DEADLOCK, LIMIT).contains(result.status());
      case RANGE_FAILURE ->
          result.status() == FAILED
              && result
                  .firstMessage()
                  .matches(
                      "\\Q%s\\E:%d: (range limit exceeded|range error|overflow error).*"
                          .formatted(file, expected.line()));
    };
  }
}
