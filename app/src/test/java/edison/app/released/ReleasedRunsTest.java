package edison.app.released;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeds, schedule files and the JSON of a search, in all four languages. */
class ReleasedRunsTest {
  private static final Path RUNS = Released.FOLDER.resolve("runs");
  private static final String SCHEDULE = "--schedule=";
  private static final Pattern MEMBER = Pattern.compile("\"(\\w+)\": ([\"\\[{]?)");

  record Run(String program, String option, int status, String output, String message) {
    static Run parse(String line) {
      String[] cells = line.split("\t", -1);
      return new Run(
          cells[0], cells[1], Integer.parseInt(cells[2]), cells[3].translateEscapes(), cells[4]);
    }

    Cli.Result repeat() {
      String file = RUNS.resolve(program).toString();
      if (option.startsWith(SCHEDULE)) {
        return Cli.run("run", SCHEDULE + RUNS.resolve(option.substring(SCHEDULE.length())), file);
      }
      return option.isEmpty()
          ? Cli.runWithInput("x", "run", file)
          : Cli.runWithInput("x", "run", option, file);
    }

    @Override
    public String toString() {
      return program + " " + option;
    }
  }

  static Stream<Run> runs() throws IOException {
    return Files.readAllLines(RUNS.resolve("results.tsv")).stream().map(Run::parse);
  }

  @ParameterizedTest
  @MethodSource("runs")
  void aSeedOrAScheduleGivesTheSameRun(Run run) {
    Cli.Result result = run.repeat();

    assertThat(result.out()).isEqualTo(run.output());
    assertThat(result.status()).as(result.err()).isEqualTo(run.status());
    if (run.status() != 0) {
      assertThat(result.firstMessage().replace(RUNS + File.separator, "")).isEqualTo(run.message());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "buffer.sp",
        "crossed.occ",
        "deadlock.edison",
        "opposite-locks.cpas",
        "post.occ",
        "tickets.edison"
      })
  void aReportKeepsItsVerdictAndItsMembers(String program) throws IOException {
    String released = Files.readString(Released.FOLDER.resolve("reports/" + program + ".json"));

    String report = Cli.runWithInput("x", "explore", "--json", RUNS.resolve(program) + "").out();

    assertThat(members(report)).containsAll(members(released));
    assertThat(report).contains(released.replaceFirst("(?s).*(\"verdict\": \"\\w+\").*", "$1"));
  }

  /** Each name, with the bracket or quote that tells the type of its value. */
  private static List<String> members(String json) {
    return MEMBER.matcher(json).results().map(member -> member.group(1) + member.group(2)).toList();
  }
}
