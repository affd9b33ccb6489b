package edison.app.session.mark;

import edison.app.session.report.Json;

/** Gradescope's {@code results.json}, with a point for each test. */
final class GradescopeReport {
  private GradescopeReport() {}

  static String of(Result result) {
    return new Json().with("tests", result.tests().stream().map(GradescopeReport::test).toList())
        + "\n";
  }

  private static Json test(TestResult test) {
    return new Json()
        .with("name", Plain.name(test.name()))
        .with("score", test.isOk() ? 1 : 0)
        .with("max_score", 1)
        .with("status", test.isOk() ? "passed" : "failed")
        .with("output", test.message())
        .with("output_format", "text");
  }
}
