package edison.app.concurrency;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.app.session.program.Executable;
import edison.app.session.run.GivenInput;
import edison.app.session.run.Scheduling;
import edison.app.session.search.Exploration;
import edison.vm.Stop;
import edison.vm.code.InvalidCodeException;
import edison.vm.debug.DebugView;
import edison.vm.debug.Debugger;
import edison.vm.debug.Goal;
import edison.vm.debug.Goal.Kind;
import edison.vm.debug.ProcessView;
import edison.vm.debug.StepView;
import edison.vm.debug.Story;
import edison.vm.debug.Timeline;
import edison.vm.inspect.Value;
import edison.vm.search.Budget;
import edison.vm.search.Checks;
import edison.vm.search.Limits;
import edison.vm.search.Verdict;
import edison.vm.symbols.SourceRange;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the debugger offers to those who draw a run and steer it by hand. */
class SeeingWhyTest {
  private static final String COUNT =
      """
      proc main
      var n, other: int
        proc add
        begin n := n + 1 end
      begin other := 5; n := 0;
        cobegin 1 do add also 2 do add end;
        other := n
      end
      """;

  private static Debugger debug(String name, String text) throws InvalidCodeException {
    return Programs.debug(Programs.compile(name, text), Scheduling.PLAIN, "");
  }

  private static Debugger atFault(String text, Checks checks) throws InvalidCodeException {
    Executable program = Programs.compile(text);
    var found =
        (Verdict.Found)
            Exploration.of(
                program, GivenInput.of(""), checks, new Budget(Limits.usual(), states -> true));
    Debugger debugger = Programs.debug(program, new Scheduling.Replayed(found.schedule()), "");
    debugger.runToEndOfSchedule();
    return debugger;
  }

  private static String example(String name) throws IOException {
    return Files.readString(Cli.ROOT.resolve("sample-disks/examples/" + name));
  }

  private static Stop go(Debugger debugger, Goal goal) {
    debugger.aim(goal);
    return debugger.run(100_000);
  }

  private static String step(Debugger debugger, Goal goal) {
    go(debugger, goal);
    return debugger.view().step().text();
  }

  /** Steps a process until a step of it has something to tell. */
  private static String nextEvent(Debugger debugger, int process) {
    return Stream.generate(() -> step(debugger, Goal.of(Kind.ACCESS).by(process)))
        .limit(10)
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElseThrow();
  }

  private static List<String> edges(Debugger debugger) {
    return debugger.view().waits().edges().stream()
        .map(
            edge ->
                "%s %s %s%s%s"
                    .formatted(
                        edge.from().name(),
                        edge.relation().text(),
                        edge.to().name(),
                        edge.to().detail().isEmpty() ? "" : " = " + edge.to().detail(),
                        edge.isInCycle() ? "!" : ""))
        .toList();
  }

  private static List<String> common(Debugger debugger) {
    return debugger.view().common().stream().map(Value::equation).toList();
  }

  @Test
  void anUpdateIsLostByHandEvenAfterTheStatementHasBeenTakenAsAWhole() throws InvalidCodeException {
    Debugger debugger = debug("test", COUNT);
    go(debugger, Goal.toLine(4));
    assertThat(step(debugger, Goal.of(Kind.INTO))).isEqualTo("reads n = 0; writes n = 1");
    debugger.stepBack();

    assertThat(nextEvent(debugger, 0)).isEqualTo("reads n = 0");
    assertThat(nextEvent(debugger, 1)).isEqualTo("reads n = 0");
    assertThat(nextEvent(debugger, 0)).startsWith("writes n = 1");
    assertThat(nextEvent(debugger, 1)).startsWith("writes n = 1");
    assertThat(common(debugger)).containsExactly("n = 1", "other = 5");
  }

  @Test
  void goingOnPastARaceLeadsToTheWrongResult() throws InvalidCodeException {
    Debugger debugger = atFault(COUNT, Checks.PLAIN);
    assertThat(debugger.run(1)).isInstanceOf(Stop.Race.class);
    assertThat(debugger.view().canGoOn()).isTrue();
    assertThat(debugger.view().processes()).allMatch(ProcessView::canMove);

    assertThat(go(debugger, Goal.toLine(7))).isEqualTo(Stop.PAUSED);
    assertThat(common(debugger)).contains("n = 1");
    assertThat(go(debugger, Goal.GO_ON)).isEqualTo(Stop.ENDED);
    assertThat(debugger.view().canGoOn()).isFalse();
  }

  @Test
  void aCycleGoesRoundAndRound() throws InvalidCodeException, IOException {
    Checks progress = new Checks(false, true, false, Optional.empty(), OptionalLong.empty(), true);
    Debugger debugger = atFault(example("livelock.edison"), progress);
    DebugView.Cycle cycle = debugger.view().cycle().orElseThrow();
    long length = cycle.to() - cycle.from();
    assertThat(cycle.to()).isEqualTo(debugger.view().moment());

    for (int step = 0; step < 2 * length; step++) {
      go(debugger, Goal.of(Kind.INTO));
    }

    Timeline timeline = debugger.timeline();
    assertThat(timeline.steps(cycle.to() + length, cycle.to() + 2 * length))
        .isNotEmpty()
        .map(StepView::text)
        .isEqualTo(timeline.steps(cycle.from(), cycle.to()).stream().map(StepView::text).toList());
  }

  @Test
  void theUserPicksTheValueOfAChoose() throws InvalidCodeException {
    Debugger debugger =
        debug(
            "test",
            "proc main(proc choose(n: int): int)\nvar n: int\nbegin n := 10 + choose(3);\nn := 0 end");
    go(debugger, Goal.toLine(3));
    go(debugger, Goal.of(Kind.INTO));
    assertThat(debugger.view().processes().get(0).choices()).containsExactly("0", "1", "2");

    for (int value : List.of(2, 1, 0)) {
      assertThat(step(debugger, Goal.of(Kind.INTO).choosing(value)))
          .isEqualTo("chooses " + value + "; n := 1" + value);
      debugger.stepBack();
    }
  }

  @Test
  void theUserPicksTheGuardOfAnAlt() throws InvalidCodeException {
    Debugger debugger =
        debug(
            "test.occ",
            """
            CHAN a, b, c :
            PAR
              b ! 1
              c ! 2
              VAR n :
              ALT
                a ? n
                  SKIP
                b ? n
                  SKIP
                c ? n
                  SKIP
            """);
    for (int steps = 0; steps < 50 && choices(debugger).isEmpty(); steps++) {
      go(debugger, Goal.of(Kind.INTO));
    }
    assertThat(choices(debugger)).containsExactly("b", "c");

    assertThat(step(debugger, Goal.of(Kind.INTO).by(3).choosing(1))).isEqualTo("chooses c");
    assertThat(nextEvent(debugger, 3)).startsWith("receives 2 from process 2 on c");
  }

  private static List<String> choices(Debugger debugger) {
    return debugger.view().processes().stream().flatMap(some -> some.choices().stream()).toList();
  }

  @Test
  void aRunPausesWhenAWatchedVariableChanges() throws InvalidCodeException {
    Debugger debugger = debug("test", COUNT);
    go(debugger, Goal.toLine(6));
    debugger.setWatched(List.of(debugger.view().common().get(0)));

    for (int count = 1; count <= 2; count++) {
      assertThat(go(debugger, Goal.GO_ON)).isEqualTo(Stop.PAUSED);
      assertThat(common(debugger)).contains("n = " + count);
    }
    assertThat(go(debugger, Goal.GO_ON)).isEqualTo(Stop.ENDED);
  }

  @Test
  void aProcessRestsAtOneStatementOfItsLine() throws InvalidCodeException {
    Debugger debugger = debug("test", COUNT);
    go(debugger, Goal.toLine(5));
    go(debugger, Goal.of(Kind.INTO));

    SourceRange range = debugger.view().processes().get(0).statement().orElseThrow();

    assertThat(COUNT.substring(range.start(), range.end())).isEqualTo("n := 0");
  }

  @Test
  void thePhilosophersWaitInACycleThatOpensOnTheWayBack() throws InvalidCodeException, IOException {
    Debugger debugger = atFault(example("deadlock.edison"), Checks.PLAIN);
    debugger.run(100);

    assertThat(edges(debugger))
        .hasSize(10)
        .allMatch(edge -> edge.endsWith("!"))
        .contains(
            "philosopher(1, 2) waits for free[2] = false!",
            "free[2] last written by philosopher(2, 3)!");
    assertThat(Story.of(debugger).causes()).hasSize(5);

    debugger.stepBack();
    assertThat(edges(debugger)).hasSize(8).noneMatch(edge -> edge.endsWith("!"));
  }

  @Test
  void twoSendersWaitForEachOtherBeforeAnyMessageHasPassed() throws InvalidCodeException {
    Debugger debugger =
        debug(
            "test.occ",
            """
            PROC talk (CHAN out, in, VALUE n) =
              SEQ
                out ! n
                in ? ANY :
            CHAN a, b :
            PAR
              talk (a, b, 1)
              talk (b, a, 2)
            """);
    go(debugger, Goal.GO_ON);

    assertThat(edges(debugger))
        .containsExactly(
            "talk(a, b, 1) sends a = 1!",
            "a other end talk(b, a, 2)!",
            "talk(b, a, 2) sends b = 2!",
            "b other end talk(a, b, 1)!");
  }

  @Test
  void aMonitorShowsItsHolderItsDoorAndItsQueue() throws InvalidCodeException {
    Debugger debugger =
        debug(
            "test.cpas",
            """
            type lower = monitor;
                var line: queue;
                procedure entry stay; begin delay(line) end;
              begin end;
              upper = monitor(below: lower);
                procedure entry visit; begin below.stay end;
              begin end;
              guest = process(above: upper); begin above.visit end;
            var cellar: lower; hall: upper; a, b: guest;
            begin init cellar, hall(cellar), a(hall), b(hall) end.
            """);
    go(debugger, Goal.GO_ON);

    assertThat(edges(debugger))
        .containsExactlyInAnyOrder(
            "a: guest is delayed in cellar.line",
            "cellar.line in cellar",
            "hall held by a: guest",
            "b: guest waits to enter hall");
    assertThat(debugger.view().common()).map(Value::name).containsExactly("cellar", "hall");
  }
}
