package edison.app.session.mark;

import edison.app.session.report.Json;
import java.util.List;

/** All results as one object. Scripts read it, so it may gain members and loses none. */
final class JsonReport {
  private JsonReport() {}

  static String of(List<Result> results, List<PassedOver> passedOver) {
    return new Json()
            .with("submissions", results.stream().map(JsonReport::submission).toList())
            .with("passedOver", passedOver.stream().map(JsonReport::passedOver).toList())
        + "\n";
  }

  private static Json submission(Result result) {
    return new Json()
        .with("file", result.file())
        .with("verdict", result.grade().word())
        .with("tests", result.tests().stream().map(JsonReport::test).toList());
  }

  private static Json test(TestResult test) {
    return new Json()
        .with("name", test.name())
        .with("verdict", test.grade().word())
        .with("message", test.message());
  }

  private static Json passedOver(PassedOver unused) {
    return new Json().with("file", unused.file()).with("reason", unused.reason());
  }
}
