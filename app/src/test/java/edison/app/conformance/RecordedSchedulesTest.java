package edison.app.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RecordedSchedulesTest {
  private static final Map<String, Integer> STATUSES =
      Map.of("ok", 0, "failure", 3, "deadlock", 4, "race", 6);

  static List<Path> programs() {
    return Cases.in("schedules", ".edison");
  }

  @ParameterizedTest
  @MethodSource("programs")
  void getsItsVerdictAndReplaysToIt(Path program, @TempDir Path folder) throws IOException {
    int expected = STATUSES.get(Cases.beside(program, ".verdict").strip());
    Path schedule = folder.resolve("found.schedule");

    Cli.Result search = Cli.run("explore", "--save=" + schedule, program.toString());

    assertThat(search.status()).as(search.err()).isEqualTo(expected);
    assertThat(Files.exists(schedule)).isEqualTo(expected != 0);
    if (expected != 0) {
      Cli.Result replay = Cli.run("run", "--schedule=" + schedule, program.toString());
      assertThat(replay.status()).isEqualTo(expected);
      assertThat(search.err()).startsWith(replay.err());
    }
  }
}
