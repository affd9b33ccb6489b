package edison.app.workbench.debug;

import edison.app.session.report.Report;
import edison.app.session.report.SearchReport;
import edison.app.session.report.TextRenderer;
import edison.vm.debug.StepView;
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
        Kind.SEARCHING,
        "Exploring " + file + "…",
        TextRenderer.states(states),
        List.of(),
        List.of());
  }

  static Finding abandoned(String file) {
    return new Finding(
        Kind.INCOMPLETE, "The search of " + file + " broke off", "", List.of(), List.of());
  }

  static Finding of(SearchReport report) {
    String verdict = TextRenderer.headline(report);
    if (report instanceof SearchReport.Found found) {
      List<String> sides =
          found.fault() instanceof Report.Race race
              ? race.uses().stream().map(TextRenderer::side).toList()
              : List.of();
      String cut = found.story().isWhole() ? "" : "; the last steps are listed";
      return new Finding(
          Kind.FAULT,
          verdict,
          TextRenderer.states(found.states()) + cut,
          sides,
          found.story().steps());
    }
    Kind kind = report instanceof SearchReport.Safe ? Kind.SAFE : Kind.INCOMPLETE;
    return new Finding(kind, verdict, "", List.of(), List.of());
  }
}
