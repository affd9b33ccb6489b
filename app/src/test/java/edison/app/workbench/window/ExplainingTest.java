package edison.app.workbench.window;

import static edison.app.workbench.EventThread.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import edison.app.session.debug.NamedValue;
import edison.app.workbench.EventThread;
import edison.app.workbench.debug.Claim;
import edison.app.workbench.debug.DebugControl;
import edison.app.workbench.debug.ScheduleSearch;
import edison.app.workbench.document.LineMark;
import edison.app.workbench.document.OpenText;
import edison.vm.debug.Goal;
import edison.vm.inspect.Value;
import edison.vm.search.Verdict;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What the debugger and a search tell of a program, short of drawing it. */
class ExplainingTest {
  static final String STARVING =
      """
      proc main
      var free: bool
        proc user
        begin
          while true do
            when free do free := false end;
            when true do free := true end
          end
        end
      begin free := true;
        cobegin 1 do user also 2 do user end
      end""";

  @TempDir private Path home;
  private Backstage stage;
  private DebugControl debugging;
  private ScheduleSearch search;

  @BeforeEach
  void setUp() {
    stage = new Backstage(home);
    debugging = stage.desk.debugging();
    search = stage.desk.search();
  }

  @AfterEach
  void tearDown() {
    stage.close();
  }

  @Test
  void allowingARaceListsTheOutputsAndEachOpensItsSchedule() {
    OpenText text = stage.example("race.edison");
    EventThread.run(() -> search.explore(text));
    awaitClaims("failure?", "deadlock?", "race", "starvation?");

    EventThread.run(() -> search.setAllowsRaces(true));
    awaitClaims("no failure", "no deadlock", "races allowed", "no starvation");
    eventually(
        () ->
            assertThat(search.finding().orElseThrow().outputs())
                .extracting(Verdict.Output::text)
                .containsExactly("2\n", "3\n", "4\n", "5\n", "6\n"));

    EventThread.run(() -> search.open(search.finding().orElseThrow().outputs().get(0).schedule()));
    eventually(() -> assertThat(stage.terminal().screen().text().strip()).endsWith("2"));
  }

  @Test
  void aCounterExampleIsSteppedPastItsRaceToALostVisitor() {
    OpenText text = stage.example("race.edison");
    EventThread.run(() -> search.explore(text));
    eventually(
        () -> assertThat(stage.marks).extracting(LineMark::label).contains("race on visitors"));

    move(() -> debugging.step(Goal.Kind.INTO));
    EventThread.run(stage.desk.operator()::pauseOrResume);

    stage.awaitStatus("Finished");
    // Six have come; how many are lost depends on how long the writer is kept back.
    assertThat(stage.terminal().screen().text().strip()).containsPattern("(?m)^[2-5]$");
  }

  @Test
  void aStarvationLeavesNothingElseOpen() {
    OpenText text = stage.write(".edison", STARVING);
    EventThread.run(() -> search.explore(text));

    awaitClaims("no failure", "no deadlock", "no race", "starvation");
  }

  @Test
  void aVerdictIsOutdatedWhileTheTextDiffersAndGoesWithIt() {
    String source = "proc main begin skip end";
    OpenText text = stage.write(".edison", source);
    EventThread.run(() -> search.explore(text));
    awaitClaims("no failure", "no deadlock", "no race", "no starvation");

    EventThread.run(
        () -> stage.desk.workspace().edit(text, source.replace("skip", "when false do skip end")));
    assertThat(EventThread.get(search::isOutdated)).isTrue();
    EventThread.run(() -> stage.desk.workspace().edit(text, source));
    assertThat(EventThread.get(search::isOutdated)).isFalse();

    EventThread.run(() -> stage.desk.workspace().close(text));
    assertThat(EventThread.get(search::finding)).isEmpty();
  }

  @Test
  void aNameShowsItsOwnVariableAndNotAnotherOfThatName() {
    OpenText text =
        stage.write(
            ".edison",
            """
            proc main
            var n: int
              proc idle
              var n: int
              begin n := 9 end
              proc work(k: int)
              var n: int
              begin n := k;
                when false do skip end
              end
            begin n := 5;
              cobegin 1 do work(1) also 2 do work(2) end
            end""");
    EventThread.run(() -> debugging.runToLine(99));
    stage.awaitStatus("deadlock");

    eventually(
        () ->
            assertThat(stage.marks)
                .extracting(LineMark::line)
                .containsOnly(9)
                .hasSizeGreaterThan(1));
    assertThat(valuesAt(text, "n := 5")).containsExactly("n = 5");
    assertThat(valuesAt(text, "n := k"))
        .map(value -> value.substring(0, "n = 1 in".length()))
        .containsExactlyInAnyOrder("n = 1 in", "n = 2 in");
    assertThat(valuesAt(text, "n := 9")).isEmpty();
  }

  static Stream<Arguments> counters() {
    return Stream.of(
        Arguments.of(
            ".edison",
            "proc main\nvar x, y: int\nbegin x := 0;\ny := 1; y := 2; x := 3; y := 4;\ny := 5 end"),
        Arguments.of(
            ".cpas",
            "\nvar x, y: integer;\nbegin x := 0;\ny := 1; y := 2; x := 3; y := 4;\ny := 5 end."),
        Arguments.of(
            ".sp",
            "program p;\nvar x, y: integer;\nbegin x := 0;\ny := 1; y := 2; x := 3; y := 4;\ny := 5 end."),
        Arguments.of(
            ".occ", "VAR x, y :\nSEQ\n  x := 0\n  y := 1\n  y := 2\n  x := 3\n  y := 4\n  y := 5"));
  }

  @ParameterizedTest
  @MethodSource("counters")
  void aRunStopsWhenAChosenVariableChangesAndMarksTheNextStatement(String ending, String source) {
    OpenText text = stage.write(ending, source);
    EventThread.run(() -> debugging.runToLine(4));
    eventually(() -> assertThat(markedStatement(text)).isEqualTo("y := 1"));

    EventThread.run(
        () -> {
          Value x = debugging.valuesAt(text, source.indexOf("x := 3")).get(0).value();
          debugging.toggleWatch(x);
        });
    eventually(() -> assertThat(stage.desk.operator().state().isRunning()).isFalse());
    EventThread.run(stage.desk.operator()::pauseOrResume);

    eventually(() -> assertThat(markedStatement(text)).isEqualTo("y := 4"));
    assertThat(valuesAt(text, "x := 3")).singleElement().asString().startsWith("x = 3");
  }

  static Stream<Arguments> choices() {
    return Stream.of(
        Arguments.of(
            ".edison",
            "proc main(proc choose(n: int): int)\nvar x: int\nbegin x := choose(3);\nx := x end",
            2,
            "x = 2"),
        Arguments.of(
            ".occ",
            "VAR x :\nSEQ\n  ALT\n    SKIP\n      x := 1\n    SKIP\n      x := 2\n  x := x",
            1,
            "x = 2"));
  }

  @ParameterizedTest
  @MethodSource("choices")
  void theUserPicksAWay(String ending, String source, int way, String outcome) {
    OpenText text = stage.write(ending, source);
    EventThread.run(debugging::debug);
    eventually(() -> assertThat(debugging.chosen()).isPresent());
    while (EventThread.get(() -> debugging.chosen().orElseThrow().choices()).isEmpty()) {
      move(debugging::moveChosen);
    }

    move(() -> debugging.take(way));
    while (!EventThread.get(() -> markedStatement(text)).equals("x := x")) {
      move(debugging::moveChosen);
    }

    assertThat(valuesAt(text, "x := x")).singleElement().asString().startsWith(outcome);
  }

  private String markedStatement(OpenText text) {
    return stage.marks.stream()
        .flatMap(mark -> mark.badge().flatMap(LineMark.Badge::statement).stream())
        .map(span -> text.text().substring(span.start(), span.end()))
        .findFirst()
        .orElse("");
  }

  private List<String> valuesAt(OpenText text, String words) {
    return EventThread.get(() -> debugging.valuesAt(text, text.text().indexOf(words))).stream()
        .map(NamedValue::text)
        .toList();
  }

  private void move(Runnable command) {
    long before = EventThread.get(this::moment);
    EventThread.run(command);
    eventually(() -> assertThat(moment()).isGreaterThan(before));
  }

  private long moment() {
    return debugging.snapshot().orElseThrow().view().moment();
  }

  private void awaitClaims(String... claims) {
    eventually(
        () ->
            assertThat(search.finding().stream().flatMap(finding -> finding.claims().stream()))
                .map(Claim::text)
                .containsExactly(claims));
  }
}
