package edison.app.workbench.debug;

import edison.app.session.report.Report;
import edison.app.session.report.SearchReport;
import edison.app.session.report.TextRenderer;
import edison.vm.debug.StepView;
import edison.vm.search.Checks;
import edison.vm.search.Verdict;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Where a search stands, in words.
 *
 * @param detail who makes no progress, or why no outputs are listed
 * @param steps those of the counter-example in which something happened
 * @param causes the moments of those that have caused the fault
 */
public record Finding(
    Kind kind,
    String verdict,
    String particulars,
    List<Claim> claims,
    String detail,
    List<StepView> steps,
    List<Long> causes,
    List<Verdict.Output> outputs) {
  /** How the search has turned out so far. */
  public enum Kind {
    SEARCHING,
    SAFE,
    FAULT,
    INCOMPLETE
  }

  private Finding(Kind kind, String verdict, String particulars, List<Claim> claims) {
    this(kind, verdict, particulars, claims, "", List.of(), List.of(), List.of());
  }

  static Finding searching(String file, int states) {
    return new Finding(
        Kind.SEARCHING, "Exploring " + file + "…", TextRenderer.states(states), List.of());
  }

  static Finding abandoned(String file) {
    return new Finding(Kind.INCOMPLETE, "The search of " + file + " broke off", "", List.of());
  }

  static Finding of(SearchReport report, Checks checks) {
    String verdict = TextRenderer.headline(report);
    List<Claim> claims = Claim.of(report, checks);
    if (report instanceof SearchReport.Found found) {
      String cut = found.story().isCut() ? "; the steps that bear on it are listed" : "";
      return new Finding(
          Kind.FAULT,
          verdict,
          TextRenderer.states(found.states()) + cut,
          claims,
          lacksProgress(found) ? whoIn(found.fault()) : "",
          found.story().steps(),
          found.story().causes(),
          List.of());
    }
    Finding bare =
        new Finding(
            report instanceof SearchReport.Safe ? Kind.SAFE : Kind.INCOMPLETE, verdict, "", claims);
    return bare.kind == Kind.SAFE ? bare.with("Listing the outputs…", List.of()) : bare;
  }

  static boolean lacksProgress(SearchReport report) {
    return report instanceof SearchReport.Found found
        && (found.fault() instanceof Report.Starvation || found.fault() instanceof Report.Stuck);
  }

  /** This finding, and the outcome of a search for the outputs. */
  Finding withOutputs(Optional<SearchReport> report) {
    if (report.isPresent() && report.get() instanceof SearchReport.Safe safe) {
      return with(safe.outputs().isEmpty() ? "The program never ends." : "", safe.outputs());
    }
    String cause =
        report.isPresent() && report.get() instanceof SearchReport.Incomplete incomplete
            ? ": " + incomplete.obstacle().text()
            : "";
    return with("The outputs are not listed" + cause + ".", List.of());
  }

  /** This lack of progress, and the outcome of a search for the faults that come before it. */
  Finding withSafety(Optional<SearchReport> report) {
    if (report.filter(SearchReport.Safe.class::isInstance).isEmpty()) {
      return this;
    }
    List<Claim> settled =
        claims.stream()
            .map(
                claim ->
                    claim.standing() == Claim.Standing.OPEN
                            && claim.fault() != Claim.Fault.STARVATION
                        ? new Claim(claim.fault(), Claim.Standing.RULED_OUT)
                        : claim)
            .toList();
    return new Finding(kind, verdict, particulars, settled, detail, steps, causes, outputs);
  }

  private Finding with(String words, List<Verdict.Output> listed) {
    return new Finding(kind, verdict, particulars, claims, words, steps, causes, listed);
  }

  /** A fault's text gives each process a line, and indents its calls further. */
  private static String whoIn(Report.Fault fault) {
    return TextRenderer.text(fault)
        .lines()
        .filter(line -> line.matches(" {2}\\S.*"))
        .map(String::strip)
        .collect(Collectors.joining("; "));
  }
}
