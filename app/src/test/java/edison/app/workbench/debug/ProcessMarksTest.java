package edison.app.workbench.debug;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProcessMarksTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          program                         | pr  | program
          process 12                      | 12  | process 12
          2: turnstile                    | t2  | 2: turnstile
          philosopher(5, 1)               | p5  | philosopher(5, 1)
          philosopher(take[4], return[4]) | p4  | p4: philosopher
          walker(north, south, east)      | w7  | w7: walker
          2.2.1: filter(prime, inp, rest) | f7  | f7: filter
          cell(120)                       | 120 | cell(120)
          """)
  void aNameIsShortenedToWhatTellsItFromOthers(String name, String initials, String brief) {
    assertThat(ProcessMarks.initials(name, 7)).isEqualTo(initials);
    assertThat(ProcessMarks.briefName(name, 7)).isEqualTo(brief);
  }
}
