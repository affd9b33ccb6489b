package edison.app.workbench.debug;

import edison.app.session.report.Words;
import edison.app.session.search.VerdictReport;
import edison.vm.Stop;
import edison.vm.debug.StepView;
import edison.vm.search.Verdict;
import java.util.List;

/**
 * Where a search stands, in words.
 *
 * @param sides the two uses of a race, a line for each
 * @param steps those of the counter-example in which something happened
 */
public record Finding(
    Kind kind, String verdict, String particulars, List<String> sides, List<StepView> steps) {
  /** How the search has turned out so far. */
  public enum Kind {
    SEARCHING,
    SAFE,
    FAULT,
    INCOMPLETE
  }

  static Finding searching(String file, int states) {
    return new Finding(
        Kind.SEARCHING, "Exploring " + file + "…", statesOf(states), List.of(), List.of());
  }

  static Finding abandoned(String file) {
    return new Finding(
        Kind.INCOMPLETE, "The search of " + file + " broke off", "", List.of(), List.of());
  }

  static Finding of(VerdictReport report) {
    String first = report.message().lines().findFirst().orElseThrow();
    if (report.verdict() instanceof Verdict.Found found) {
      List<String> sides =
          report
              .message()
              .lines()
              .filter(line -> found.end() instanceof Stop.Race && line.matches("  \\S.*"))
              .map(String::strip)
              .toList();
      String cut = report.story().isWhole() ? "" : "; the last steps are listed";
      return new Finding(
          Kind.FAULT, first, statesOf(found.states()) + cut, sides, report.story().steps());
    }
    return new Finding(
        report.verdict() instanceof Verdict.Safe ? Kind.SAFE : Kind.INCOMPLETE,
        first,
        "",
        List.of(),
        List.of());
  }

  private static String statesOf(int states) {
    return Words.count(states, "state", "states");
  }
}
