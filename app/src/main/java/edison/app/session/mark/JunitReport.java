package edison.app.session.mark;

import java.util.List;

/** JUnit's XML: a suite for each submission, and a case for each test. */
final class JunitReport {
  private JunitReport() {}

  static String of(List<Result> results) {
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append("<testsuites").append(counts(results)).append(">\n");
    for (Result result : results) {
      xml.append("  <testsuite").append(attribute("name", result.file()));
      xml.append(counts(List.of(result))).append(">\n");
      result.tests().forEach(test -> xml.append(testCase(result.file(), test)));
      xml.append("  </testsuite>\n");
    }
    return xml.append("</testsuites>\n").toString();
  }

  private static String counts(List<Result> results) {
    long tests = results.stream().mapToLong(result -> result.tests().size()).sum();
    long passed = results.stream().mapToLong(Result::passed).sum();
    return " tests=\"%s\" failures=\"%s\" errors=\"0\"".formatted(tests, tests - passed);
  }

  private static String testCase(String file, TestResult test) {
    String start = "    <testcase" + attribute("classname", file) + attribute("name", test.name());
    if (test.isOk()) {
      return start + "/>\n";
    }
    return "%s>\n      <failure%s%s>%s</failure>\n    </testcase>\n"
        .formatted(
            start,
            attribute("type", test.grade().word()),
            attribute("message", test.headline()),
            escaped(test.message()));
  }

  private static String attribute(String name, String value) {
    return " " + name + "=\"" + escaped(Plain.name(value)) + "\"";
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
