package edison.app.workbench.debug;

import edison.app.session.report.Report;
import edison.app.session.report.SearchReport;
import edison.vm.search.Checks;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What a search can say of one kind of fault. */
public record Claim(Fault fault, Standing standing) {
  /** What Explore looks for. */
  public enum Fault {
    FAILURE,
    DEADLOCK,
    RACE,
    STARVATION
  }

  /** A search ends at the first fault that it finds, which leaves the others open. */
  public enum Standing {
    RULED_OUT,
    FOUND,
    ALLOWED,
    OPEN
  }

  static List<Claim> of(SearchReport report, Checks checks) {
    return Arrays.stream(Fault.values())
        .map(fault -> new Claim(fault, standing(fault, report, checks)))
        .toList();
  }

  public String text() {
    String name = fault.name().toLowerCase(Locale.ROOT);
    return switch (standing) {
      case RULED_OUT -> "no " + name;
      case FOUND -> name;
      case ALLOWED -> name + "s allowed";
      case OPEN -> name + "?";
    };
  }

  private static Standing standing(Fault fault, SearchReport report, Checks checks) {
    if (fault == Fault.RACE && checks.allowsRaces()) {
      return Standing.ALLOWED;
    }
    if (report instanceof SearchReport.Safe safe) {
      boolean isOpen = fault == Fault.DEADLOCK && safe.leftWaiting().isPresent();
      return isOpen ? Standing.OPEN : Standing.RULED_OUT;
    }
    return report instanceof SearchReport.Found found && kindOf(found.fault()) == fault
        ? Standing.FOUND
        : Standing.OPEN;
  }

  private static Fault kindOf(Report.Fault fault) {
    return switch (fault.status()) {
      case DEADLOCK -> Fault.DEADLOCK;
      case RACE -> Fault.RACE;
      case STARVATION -> Fault.STARVATION;
      default -> Fault.FAILURE;
    };
  }
}
