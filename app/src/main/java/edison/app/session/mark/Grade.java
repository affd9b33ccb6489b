package edison.app.session.mark;

import edison.app.session.report.Report;
import java.util.Locale;

/** The verdict on a test or a submission. Scripts depend on these words. */
public enum Grade {
  OK,
  MISTAKES,
  FAILURE,
  DEADLOCK,
  RACE,
  STARVATION,
  OUTPUT,
  SEQUENTIAL,
  LIMIT,
  INCOMPLETE;

  static Grade of(Report.Fault fault) {
    return switch (fault.status()) {
      case DEADLOCK -> DEADLOCK;
      case RACE -> RACE;
      case STARVATION -> STARVATION;
      case OUTPUT -> OUTPUT;
      default -> FAILURE;
    };
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
