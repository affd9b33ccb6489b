package edison.app.session.mark;

import java.util.List;
import java.util.Optional;

/** How a submission did in every test. */
public record Result(String file, List<TestResult> tests) {
  public Result {
    tests = List.copyOf(tests);
  }

  public Optional<TestResult> firstFault() {
    return tests.stream().filter(test -> !test.isOk()).findFirst();
  }

  public Grade grade() {
    return firstFault().map(TestResult::grade).orElse(Grade.OK);
  }

  public long passed() {
    return tests.stream().filter(TestResult::isOk).count();
  }
}
