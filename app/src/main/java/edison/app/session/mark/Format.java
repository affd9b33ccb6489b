package edison.app.session.mark;

import java.util.List;

/** The forms of a report. */
public enum Format {
  TEXT,
  JSON,
  CSV,
  JUNIT,
  GRADESCOPE;

  /** Takes at least one result, and for Gradescope no more. */
  public String render(List<Result> results, List<PassedOver> passedOver) {
    return switch (this) {
      case TEXT -> TextReport.of(results);
      case JSON -> JsonReport.of(results, passedOver);
      case CSV -> CsvReport.of(results);
      case JUNIT -> JunitReport.of(results);
      case GRADESCOPE -> GradescopeReport.of(results.get(0));
    };
  }
}
