package edison.app.workbench.window;

import static edison.app.workbench.EventThread.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import edison.app.workbench.EventThread;
import edison.app.workbench.debug.DebugControl;
import edison.app.workbench.debug.Finding;
import edison.app.workbench.debug.ScheduleSearch;
import edison.app.workbench.document.LineMark;
import edison.app.workbench.document.OpenText;
import edison.disks.SampleDisks;
import edison.panel.machine.MachineThread;
import edison.panel.machine.RunState;
import edison.vm.debug.Goal;
import edison.vm.debug.ProcessView;
import edison.vm.debug.StepView;
import edison.vm.debug.Timeline;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DebuggingTest {
  private static final String CALLING =
      """
      proc main
      var x: int
        proc twice(var n: int)
        begin
          n := n + 1;
          n := n + 1
        end
      begin x := 0;
        twice(x);
        twice(x);
        x := 9
      end""";

  private static final String HANDING_OVER =
      """
      proc main
      var go: bool; x: int
      begin go := false; x := 0;
        cobegin 1 do
          when go do x := 1 end
        also 2 do
          when true do go := true end
        end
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
  void stepsGoOverIntoOutAndBack() {
    stage.write(".edison", CALLING);
    reach(9, () -> debugging.runToLine(9));
    reach(10, () -> debugging.step(Goal.Kind.OVER));
    reach(6, () -> debugging.runToLine(6));
    reach(5, debugging::stepBack);
    reach(6, () -> debugging.step(Goal.Kind.INTO));
    reach(11, () -> debugging.step(Goal.Kind.OUT));
    assertThat(
            EventThread.get(
                () -> debugging.chosen().orElseThrow().calls().get(0).variables().get(0).text()))
        .isEqualTo("4");
  }

  @Test
  void anOccamProcessShowsItsIndexAndItsVariables() {
    stage.write(
        ".occ",
        """
        PAR i = [7 FOR 1]
          VAR x, v[2] :
          SEQ
            x := i + 1
            v[1] := x
            x := 0""");
    reach(6, () -> debugging.runToLine(6));
    assertThat(EventThread.get(() -> debugging.chosen().orElseThrow().calls().get(0).variables()))
        .map(variable -> variable.name() + " = " + variable.text())
        .containsExactly("i = 7", "x = 8", "v = (0, 8)");
    reach(5, debugging::stepBack);
  }

  @Test
  void aBreakpointOnALineWithoutCodeHoldsAtTheNextStatement() {
    stage.write(".edison", CALLING);
    stage.breakpoints.add(4);
    reach(5, debugging::debug);
  }

  @Test
  void aBreakpointSetWhilePausedHolds() {
    stage.write(".edison", CALLING);
    reach(9, () -> debugging.runToLine(9));
    reach(
        6,
        () -> {
          stage.breakpoints.add(6);
          debugging.followBreakpoints();
          stage.desk.operator().pauseOrResume();
        });
  }

  @Test
  void theUserSchedulesAndCannotMoveAWaitingProcess() {
    stage.write(".edison", HANDING_OVER);
    reach(5, () -> debugging.runToLine(5));
    EventThread.run(() -> debugging.setManual(true));
    stepUntil("process 1", ProcessView.State.WAITING);
    EventThread.run(() -> debugging.step(Goal.Kind.INTO));
    stage.awaitStatus("Process 1 cannot move: it waits for go");
    stepUntil("process 2", ProcessView.State.ENDED);
    eventually(
        () -> {
          assertThat(process("process 1").canMove()).isTrue();
          assertThat(debugging.snapshot().orElseThrow().timeline().wakings(0, moment()))
              .extracting(Timeline.Waking::from)
              .containsExactly(process("process 2").lane());
        });
  }

  @Test
  void anotherRunOrClosingTheTextEndsTheDebugging() {
    OpenText text = stage.write(".edison", CALLING);
    reach(9, () -> debugging.runToLine(9));
    EventThread.run(() -> stage.desk.runs().run(text));
    stage.awaitStatus("Finished");
    assertThat(EventThread.get(debugging::isActive)).isFalse();
    reach(9, () -> debugging.runToLine(9));
    EventThread.run(() -> stage.desk.workspace().close(text));
    assertThat(EventThread.get(debugging::snapshot)).isEmpty();
  }

  @Test
  void aRaceIsMarkedSavedAndReplayedOnItsOwnTextOnly() {
    OpenText text = stage.example("race.edison");
    Path file = home.resolve("race.schedule");
    EventThread.run(() -> search.explore(text));
    eventually(
        () -> assertThat(stage.marks).extracting(LineMark::label).contains("race on visitors"));
    stage.prompts.files.add(file);
    EventThread.run(search::saveSchedule);
    EventThread.run(debugging::stop);
    EventThread.run(() -> stage.desk.replay(file));
    eventually(
        () -> assertThat(stage.marks).extracting(LineMark::label).contains("race on visitors"));
    stage.example("hello.edison");
    EventThread.run(() -> stage.desk.replay(file));
    eventually(
        () ->
            assertThat(stage.prompts.said)
                .singleElement()
                .asString()
                .contains("made for another text"));
  }

  @ParameterizedTest
  @MethodSource("buffers")
  void everyLanguageStopsAtABreakpointAndStepsBack(String example) {
    OpenText text = stage.example(example);
    List<String> lines = text.text().lines().toList();
    int line =
        1
            + IntStream.range(0, lines.size())
                .filter(
                    index ->
                        lines
                            .get(index)
                            .matches(".*(count ?:= count - 1|head := head \\+ 1|writeln\\('got).*"))
                .findFirst()
                .orElseThrow();
    stage.breakpoints.add(line);
    reach(line, debugging::debug);
    long atBreakpoint = EventThread.get(this::moment);
    eventually(
        () ->
            assertThat(debugging.snapshot().orElseThrow().timeline().lanes())
                .hasSizeGreaterThan(2));
    eventually(
        () ->
            assertThat(debugging.chosen().orElseThrow().calls())
                .flatExtracting(ProcessView.Call::variables)
                .isNotEmpty());
    EventThread.run(debugging::stepBack);
    eventually(() -> assertThat(moment()).isEqualTo(atBreakpoint - 1));
  }

  static Stream<String> buffers() {
    return SampleDisks.exampleNames().stream().filter(name -> name.startsWith("buffer."));
  }

  @Test
  void aProgramThatRunsOnLeavesNoMarksBehindUntilItIsPaused() {
    stage.write(".edison", "proc main\nvar i: int\nbegin\nwhile true do i := 1 - i end end");
    reach(4, () -> debugging.runToLine(4));
    EventThread.run(stage.desk.operator().machine()::resume);
    eventually(
        () -> {
          assertThat(debugging.snapshot().orElseThrow().headline()).startsWith("Running");
          assertThat(stage.marks).isEmpty();
        });
    reach(4, stage.desk.operator().machine()::pause);
  }

  @Test
  void aStepThatIsAskedForWhileTheProgramRunsEndsInAPause() {
    stage.write(".edison", "proc main\nvar i: int\nbegin\nwhile true do i := 1 - i end end");
    reach(4, () -> debugging.runToLine(4));
    EventThread.run(stage.desk.operator().machine()::resume);
    eventually(() -> assertThat(stage.marks).isEmpty());

    EventThread.run(() -> debugging.step(Goal.Kind.INTO));

    MachineThread machine = stage.desk.operator().machine();
    eventually(() -> assertThat(machine.nextSnapshot().join().state()).isEqualTo(RunState.PAUSED));
  }

  @Test
  void aStepOfACounterExampleIsFoundAgainAfterAnotherScheduleHasBeenTried() {
    OpenText text = stage.example("deadlock.edison");
    EventThread.run(() -> search.explore(text));
    eventually(() -> assertThat(debugging.snapshot()).isPresent());
    long end = EventThread.get(this::moment);
    long fork =
        EventThread.get(() -> search.finding().orElseThrow().steps()).stream()
            .filter(step -> step.text().endsWith("writes free[4] = false"))
            .findFirst()
            .orElseThrow()
            .moment();
    EventThread.run(() -> search.showMoment(fork));
    eventually(() -> assertThat(moment()).isEqualTo(fork));
    EventThread.run(() -> debugging.setManual(true));
    stepUntil("philosopher(4, 5)", ProcessView.State.ENDED);
    assertThat(EventThread.get(search::isReplaying)).isFalse();

    EventThread.run(() -> search.showMoment(end));

    eventually(
        () ->
            assertThat(
                    debugging.snapshot().stream()
                        .flatMap(snapshot -> snapshot.view().processes().stream()))
                .filteredOn(process -> process.state() == ProcessView.State.WAITING)
                .hasSize(5));
  }

  @Test
  void aCorrectProgramIsProvedSafe() {
    OpenText text = stage.example("philosophers.edison");
    EventThread.run(() -> search.explore(text));
    awaitFinding(Finding.Kind.SAFE);
  }

  @Test
  void anEndlessSearchIsCancelled() {
    OpenText text =
        stage.write(
            ".edison",
            """
            proc main
              proc count(last: int) var i: int
              begin i := 0; while true do when true do i := (i + 1) mod last end end end
            begin cobegin 1 do count(30000) also 2 do count(29999) also 3 do count(29989) end end""");
    EventThread.run(() -> search.explore(text));
    awaitFinding(Finding.Kind.SEARCHING);
    EventThread.run(stage.desk::stop);
    awaitFinding(Finding.Kind.INCOMPLETE);
  }

  @Test
  void aSearchAsksForInputOnlyOnceAndClaimsNothingWithout() {
    OpenText text =
        stage.write(
            ".edison",
            "proc main(proc read(var c: char))\nvar c: char\nbegin read(c); if c = 'x' do halt end end");
    stage.prompts.texts.add("x");
    EventThread.run(() -> search.explore(text));
    awaitFinding(Finding.Kind.FAULT);
    EventThread.run(() -> search.explore(text));
    awaitFinding(Finding.Kind.INCOMPLETE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\nb", "a\r\nb\n"})
  void aSearchGetsSeveralLinesAndOffersThemAgain(String input) {
    OpenText text =
        stage.write(
            ".edison",
            """
            proc main(proc read(var c: char))
              proc expect(wanted: char) var c: char begin read(c); if c <> wanted do halt end end
            begin expect('a'); expect(char(10)); expect('b'); expect(char(10)); expect(char(25)) end""");
    stage.prompts.texts.add(input);
    EventThread.run(() -> search.explore(text));
    awaitFinding(Finding.Kind.SAFE);
    EventThread.run(() -> search.explore(text));
    awaitFinding(Finding.Kind.INCOMPLETE);
    assertThat(stage.prompts.offeredLines).containsExactly("", input);
  }

  @Test
  void aFailureInAMonitorIsToldInTheTermsOfTheText() {
    OpenText text =
        stage.write(
            ".cpas",
            """
            type m = monitor;
              var q: queue; n: integer;
              procedure entry use; begin n:= n + 1; delay(q) end;
              begin n:= 0 end;
              p = process(x: m); begin x.use end;
            var a: m; b, c: p;
            begin init a, b(a), c(a) end.""");
    EventThread.run(() -> search.explore(text));
    eventually(
        () -> {
          assertThat(debugging.snapshot().map(snapshot -> snapshot.stateOf(process("c: p"))))
              .contains("failed: occupied queue");
          assertThat(search.finding().orElseThrow().steps())
              .map(StepView::text)
              .anyMatch(step -> step.contains("writes a.n = 2"))
              .noneMatch(step -> step.startsWith("a := "));
        });
  }

  @Test
  void aProcessStatementIsNoCallOfItsOwn() {
    stage.write(
        ".sp",
        """
        program main;
        var x, y: integer;
        procedure one(var n: integer);
        begin n := 1 end;
        begin parallel one(x) | one(y) end end.""");
    reach(4, () -> debugging.runToLine(4));
    assertThat(EventThread.get(() -> debugging.chosen().orElseThrow().calls()))
        .map(ProcessView.Call::routine)
        .containsExactly("one", "main");
  }

  private void awaitFinding(Finding.Kind kind) {
    eventually(() -> assertThat(search.finding().map(Finding::kind)).contains(kind));
  }

  private void reach(int line, Runnable command) {
    EventThread.run(command);
    eventually(() -> assertThat(stage.marks).first().extracting(LineMark::line).isEqualTo(line));
  }

  private void stepUntil(String name, ProcessView.State state) {
    while (EventThread.get(() -> process(name).state()) != state) {
      long before = EventThread.get(this::moment);
      EventThread.run(
          () -> {
            debugging.choose(process(name).lane());
            debugging.step(Goal.Kind.INTO);
          });
      eventually(() -> assertThat(moment()).isGreaterThan(before));
    }
  }

  private long moment() {
    return debugging.snapshot().orElseThrow().view().moment();
  }

  private ProcessView process(String name) {
    return debugging.snapshot().orElseThrow().view().processes().stream()
        .filter(process -> process.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
