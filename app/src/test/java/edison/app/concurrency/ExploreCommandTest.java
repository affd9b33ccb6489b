package edison.app.concurrency;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExploreCommandTest {
  private static final Path KEPT = Cli.ROOT.resolve("app/src/test/resources/concurrency");
  private static final String RACE =
      """
      proc main
        var x: int
      begin cobegin 1 do x := 1
        also 2 do x := x + 1 end
      end
      """;
  private static final String THREE_STATES =
      "proc main var x: int begin cobegin 1 do when true do x := 1 end end end";

  @TempDir Path folder;

  @Test
  void okGoesToStandardOutputAndOnlyAfterACompleteSearch() throws IOException {
    assertThat(explore(THREE_STATES, "--limit=3"))
        .isEqualTo(
            new Cli.Result(
                0,
                "p: ok: no deadlock, failure or race in any schedule (3 states)\n",
                "note: not checked: starvation, livelock and processes stuck beside running ones (--progress); the output (--outputs, --expect FILE)\n"));
    assertThat(explore(THREE_STATES, "--limit=2"))
        .isEqualTo(
            new Cli.Result(
                5,
                "",
                "p: incomplete: the limit on states was reached;"
                    + " nothing wrong in the first 3 states\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--limit=0", "--time=0", "--memory=-1"})
  void aLimitMustBePositive(String option) throws IOException {
    Cli.Result result = explore(THREE_STATES, option);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("from 1 up");
  }

  @Test
  void jsonTellsEachVerdict() throws IOException {
    assertThat(json(RACE, 6))
        .startsWith("{'file': 'p', 'verdict': 'race', 'states': 2, 'message': 'p:3: data race")
        .contains(
            "'line': 3, 'variable': 'x', 'uses': [{'process': 'process 1', 'name': 'process 1', 'line': 3, 'writes': true},",
            "{'process': 'process 2', 'name': 'process 2', 'line': 4, 'writes': false}]",
            "'steps': [{'process': 'process 1', 'name': 'process 1', 'line': 3, 'change': 'is about to write x', 'cycle': false}");
    assertThat(json("proc main var b: bool begin when b do skip end end", 4))
        .contains(
            "'deadlock'",
            "'waiting': [{'process': 'program', 'name': 'program', 'line': 1, 'for': 'b',",
            "'busy': false, 'awaits': 'b', 'values': ['b = false']}]");
    assertThat(json("proc main begin halt end", 3)).contains("'verdict': 'failure'");
    assertThat(json(THREE_STATES, 0)).contains("'verdict': 'ok', 'states': 3");
    assertThat(json(THREE_STATES, 5, "--limit=1")).contains("'incomplete'", "'obstacle': 'states'");
    assertThat(json("proc main begin x := 1 end", 1)).contains("'verdict': 'mistakes'");
  }

  @Test
  void aProgramWithMistakesIsReportedAsByCheck() throws IOException {
    Cli.Result result = explore("proc main begin x := 1 end");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.firstMessage()).startsWith("p:1:17: error: undeclared name");
  }

  @Test
  void aScheduleNeverReplacesItsProgram() throws IOException {
    assertThat(explore(RACE, "--save=" + folder.resolve("p")).status()).isEqualTo(2);
    assertThat(folder.resolve("p")).hasContent(RACE);
  }

  @Test
  void aScheduleFitsItsOwnTextWithAnyLineEnds() throws IOException {
    String schedule = savedScheduleOfRace();
    assertThat(replay(RACE, schedule).status()).isEqualTo(6);
    assertThat(replay(RACE.replace("\n", "\r\n"), schedule).status()).isEqualTo(6);
    assertThat(replay(RACE, "\uFEFF" + schedule.replace("\n", "\r\n")).status()).isEqualTo(6);
    Cli.Result other = replay(RACE.replace("+ 1", "+ 2"), schedule);
    assertThat(other.status()).isEqualTo(2);
    assertThat(other.err()).contains("made for another text");
  }

  @ParameterizedTest
  @CsvSource({
    "edison schedule, a shopping list, it is not a schedule",
    "schedule 1, schedule 3, later version",
    "end, '', cut short",
    "input, input 4, damaged at 'input 4'",
    "move 0, move -1, damaged at 'move -1",
    "move 1, move 7, cannot be made"
  })
  void aDamagedScheduleIsRefusedWithTheReason(String good, String bad, String reason)
      throws IOException {
    Cli.Result result = replay(RACE, savedScheduleOfRace().replace(good, bad));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(reason).hasLineCount(1);
  }

  @Test
  void aScheduleHasAtMost16Megabytes() throws IOException {
    String schedule = savedScheduleOfRace();
    String longest = schedule + " ".repeat((16 << 20) - schedule.length());
    assertThat(replay(RACE, longest).status()).isEqualTo(6);
    assertThat(replay(RACE, longest + " ").err()).contains("at most 16777216 bytes");
  }

  /** If this fails, moves have changed their meaning, and the format needs a new version. */
  @Test
  void aScheduleOfVersion1StillReplays() {
    Cli.Result result =
        Cli.run(
            "run",
            "--schedule=" + KEPT.resolve("tickets.schedule"),
            KEPT.resolve("tickets.edison").toString());
    assertThat(result.out()).isEqualTo("x1a2b2");
    assertThat(result.status()).isEqualTo(6);
    assertThat(result.firstMessage()).contains("two processes use seats[2].holder");
  }

  @Test
  void aRunAtItsLimitSaysWhereItWas() throws IOException {
    String text = "proc main\n proc spin\n begin while true do skip end end\nbegin spin end";
    assertThat(execute("run", text, "--limit=1000").err())
        .isEqualTo(
            """
            p: limit reached: still running after 1000 steps
              it was at line 3 in spin
                called from line 4 in main
            """);
  }

  private String savedScheduleOfRace() throws IOException {
    explore(RACE, "--save=" + folder.resolve("saved"));
    return Files.readString(folder.resolve("saved"));
  }

  private Cli.Result replay(String text, String schedule) throws IOException {
    return execute("run", text, "--schedule=" + Files.writeString(folder.resolve("s"), schedule));
  }

  private String json(String text, int status, String... more) throws IOException {
    Cli.Result result =
        explore(text, Stream.concat(Stream.of("--json"), Stream.of(more)).toArray(String[]::new));
    assertThat(result.status()).isEqualTo(status);
    assertThat(result.out()).hasLineCount(1);
    return result.out().replace('"', '\'');
  }

  private Cli.Result explore(String text, String... options) throws IOException {
    return execute("explore", text, options);
  }

  private Cli.Result execute(String command, String text, String... options) throws IOException {
    String file = Files.writeString(folder.resolve("p"), text).toString();
    List<String> arguments = new ArrayList<>(List.of(command, file));
    arguments.addAll(List.of(options));
    Cli.Result result = Cli.run(arguments.toArray(String[]::new));
    return new Cli.Result(
        result.status(),
        result.out().replace(file.replace("\\", "\\\\"), "p").replace(file, "p"),
        result.err().replace(file, "p"));
  }
}
