package edison.app.session.mark;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A row for each submission and a column for each test, by RFC 4180. */
final class CsvReport {
  /** Where the semicolon parts cells, as in much of Europe, a formula can begin behind one too. */
  private static final Pattern FORMULA = Pattern.compile("(^|;)(?=[\\h\"]*[-=+@])");

  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;]");

  private CsvReport() {}

  static String of(List<Result> results) {
    StringBuilder csv = new StringBuilder();
    csv.append(row("file", "verdict", results.get(0).tests().stream().map(TestResult::name)));
    for (Result result : results) {
      Stream<String> grades = result.tests().stream().map(test -> test.grade().word());
      csv.append(row(result.file(), result.grade().word(), grades));
    }
    return csv.toString();
  }

  private static String row(String file, String verdict, Stream<String> tests) {
    return Stream.concat(Stream.of(file, verdict), tests)
        .map(CsvReport::cell)
        .collect(Collectors.joining(",", "", "\r\n"));
  }

  private static String cell(String content) {
    String text = FORMULA.matcher(Plain.name(content)).replaceAll("$1'");
    return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
