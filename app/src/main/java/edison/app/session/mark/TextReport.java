package edison.app.session.mark;

import edison.app.session.report.Words;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** A line for each submission with its first fault below it, and the totals. */
final class TextReport {
  private TextReport() {}

  static String of(List<Result> results) {
    StringBuilder text = new StringBuilder();
    for (Result result : results) {
      text.append(Plain.name(result.file())).append(": ").append(result.grade().word());
      result.firstFault().ifPresent(fault -> text.append(describe(result, fault, results.size())));
      text.append('\n');
    }
    return text + totals(results);
  }

  /** The way to a fault is for its author; a class's would bury the marks. */
  private static String describe(Result result, TestResult fault, int submissions) {
    String message = submissions == 1 ? fault.message() : fault.message().split("\n\n", 2)[0];
    String where =
        fault.grade() == Grade.MISTAKES
            ? ""
            : " in test %s (%s of %s passed)"
                .formatted(Plain.name(fault.name()), result.passed(), result.tests().size());
    return where + "\n" + message.replaceAll("(?m)^(?=.)", "    ");
  }

  private static String totals(List<Result> results) {
    Map<Grade, Integer> counts = new EnumMap<>(Grade.class);
    results.forEach(result -> counts.merge(result.grade(), 1, Integer::sum));
    StringJoiner totals =
        new StringJoiner(
            ", ", Words.count(results.size(), "submission", "submissions") + ": ", "\n");
    counts.forEach((grade, count) -> totals.add(Words.number(count) + " " + grade.word()));
    return totals.toString();
  }
}
