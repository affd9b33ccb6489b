package edison.app.concurrency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import edison.app.session.run.Scheduling;
import edison.vm.Stop;
import edison.vm.code.InvalidCodeException;
import edison.vm.debug.DebugView;
import edison.vm.debug.Debugger;
import edison.vm.debug.Goal;
import edison.vm.debug.Goal.Kind;
import edison.vm.debug.ProcessView;
import edison.vm.debug.ProcessView.Call;
import edison.vm.debug.ProcessView.State;
import edison.vm.debug.Timeline;
import edison.vm.inspect.Value;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DebuggerTest {
  private static final String CALLS =
      """
      proc main(proc read(var c: char); proc write(c: char))
        var total, i: int; key: char
        proc add(n: int)
        begin
          total := total + n;
          write('+')
        end
      begin
        i := 1;
        while i <= 3 do
          add(i);
          i := i + 1
        end;
        read(key);
        total := total div (i - 4)
      end
      """;

  private static final String HANDOVER =
      """
      proc main(proc write(c: char))
        array flags [1:2] (bool)
        var full: flags; needed: int
        proc taker
        begin
          when full[needed] do write('t') end
        end
        proc giver
        begin
          write('g');
          when true do full[2] := true end;
          write('h')
        end
      begin needed := 2;
        cobegin 1 do taker also 2 do giver end
      end
      """;

  private Debugger debugger;

  @Test
  void stepsGoIntoOverAndOutOfCalls() throws InvalidCodeException {
    start(CALLS);
    go(Goal.toLine(11));
    assertThat(lineAfter(Kind.OVER)).isEqualTo(12);
    go(Goal.toLine(11));
    assertThat(lineAfter(Kind.INTO)).isEqualTo(5);
    assertThat(process(0).calls())
        .extracting(Call::routine, Call::line)
        .containsExactly(tuple("add", 5), tuple("main", 11));
    assertThat(lineAfter(Kind.INTO)).isEqualTo(6);
    assertThat(lineAfter(Kind.OUT)).isEqualTo(12);
    assertThat(variable("total").text()).isEqualTo("3");
  }

  @Test
  void aBreakpointStopsEveryPassEvenInsideAStepOver() throws InvalidCodeException {
    start(CALLS);
    go(Goal.toLine(11));
    debugger.setBreakpoints(Set.of(6));
    assertThat(lineAfter(Kind.OVER)).isEqualTo(6);
    for (String total : List.of("3", "6")) {
      assertThat(lineAfter(Kind.GO_ON)).isEqualTo(6);
      assertThat(variable("total").text()).isEqualTo(total);
    }
    assertThat(go(Goal.GO_ON)).isInstanceOf(Stop.Failed.class);
  }

  @Test
  void goingBackUndoesAFailureInputAndOutput() throws InvalidCodeException {
    start(CALLS);
    Stop failure = go(Goal.GO_ON);
    assertThat(debugger.view().end()).contains(failure);
    debugger.stepBack();
    assertThat(debugger.view().end()).isEmpty();
    assertThat(process(0).line()).isEqualTo(15);
    debugger.goTo(0);
    assertThat(debugger.stepBack()).isFalse();
    assertThat(debugger.output()).isEmpty();
    assertThat(go(Goal.GO_ON)).isEqualTo(failure);
    assertThat(debugger.output()).asString().isEqualTo("+++");
    assertThat(variable("key").text()).isEqualTo("'k'");
  }

  @Test
  void variablesShowInTheirOwnTypesAndWhatJustChangedIsMarked() throws InvalidCodeException {
    start(
        """
        proc main
          enum colour (red, green, blue)
          set colours (colour)
          array word [1:3] (char)
          array grid [red:blue] (int)
          record thing (name: word; tones: colours; counts: grid; isNew: bool)
          var it: thing; c: colour
        begin c := blue;
          it := thing(word('ink'), colours(red, blue), grid(1, -2, 3), true);
          it.counts[green] := 7;
          skip; c := red
        end
        """);
    go(Goal.toLine(11));
    assertThat(variable("it").parts())
        .extracting(Value::name, Value::type, Value::text, Value::changed)
        .containsExactly(
            tuple("name", "word", "'ink'", false),
            tuple("tones", "colours", "(red, blue)", false),
            tuple("counts", "grid", "(1, 7, 3)", true),
            tuple("isNew", "bool", "true", false));
    assertThat(variable("c"))
        .extracting(Value::text, Value::changed)
        .containsExactly("blue", false);
    assertThat(debugger.view().step().text()).isEqualTo("it.counts[green] := 7");
  }

  @Test
  void aWaitingProcessShowsItsGuardAndWhatThatRead() throws InvalidCodeException {
    start(HANDOVER);
    go(Goal.toLine(11));
    assertThat(debugger.view().processes())
        .extracting(ProcessView::name, ProcessView::state, ProcessView::line, ProcessView::canMove)
        .containsExactly(
            tuple("taker", State.WAITING, 6, false), tuple("giver", State.RUNNING, 11, true));
    assertThat(process(0).awaited()).contains("full[needed]");
    assertThat(process(0).valuesRead())
        .extracting(Value::name, Value::text)
        .containsExactly(tuple("needed", "2"), tuple("full[2]", "false"));
    go(Goal.toLine(12));
    assertThat(process(0).state()).isEqualTo(State.READY);
    go(Goal.of(Kind.INTO));
    go(Goal.of(Kind.INTO));
    assertThat(process(1).state()).isEqualTo(State.ENDED);
  }

  @Test
  void theTimelineShowsWhoWokeWhomAndWhen() throws InvalidCodeException {
    start(HANDOVER);
    assertThat(go(Goal.GO_ON)).isEqualTo(Stop.ENDED);
    Timeline timeline = debugger.timeline();
    assertThat(timeline.lanes())
        .extracting(Timeline.Lane::name)
        .containsExactly("program", "taker", "giver");
    assertThat(timeline.spans(0, timeline.last()))
        .filteredOn(span -> span.lane() == 1)
        .extracting(Timeline.Span::state)
        .containsExactly(State.RUNNING, State.WAITING, State.READY, State.RUNNING);
    List<Timeline.Waking> wakings = timeline.wakings(0, timeline.last());
    assertThat(wakings)
        .extracting(Timeline.Waking::from, Timeline.Waking::to)
        .containsExactly(tuple(2, 1));
    debugger.goTo(wakings.get(0).moment());
    assertThat(debugger.view().step().text()).isEqualTo("writes full[2] = true");
  }

  @Test
  void aStretchOfTheTimelineIsThatPartOfTheWholeAndOutlastsTheHistory()
      throws InvalidCodeException {
    start(HANDOVER);
    go(Goal.GO_ON);
    Timeline timeline = debugger.timeline();
    List<Timeline.Span> whole = timeline.spans(-9, 999);
    long woken = timeline.wakings(-9, 999).get(0).moment();
    debugger.goTo(0);
    debugger.deposit(0, 1);

    assertThat(timeline.spans(woken - 1, woken + 1))
        .hasSize(3)
        .containsExactlyInAnyOrderElementsOf(
            whole.stream()
                .filter(span -> span.to() > woken - 1 && span.from() < woken + 1)
                .map(
                    span ->
                        new Timeline.Span(
                            span.lane(),
                            span.state(),
                            Math.max(span.from(), woken - 1),
                            Math.min(span.to(), woken + 1)))
                .toList());
    assertThat(timeline.wakings(woken - 1, woken)).hasSize(1);
    assertThat(timeline.wakings(woken, timeline.last())).isEmpty();
  }

  @Test
  void pickingAnotherProcessReplacesTheRecordedFuture() throws InvalidCodeException {
    start(HANDOVER);
    go(Goal.toLine(12));
    long fork = debugger.view().moment();
    go(Goal.GO_ON);
    assertThat(debugger.output()).asString().isEqualTo("ght");
    debugger.goTo(fork);
    go(Goal.GO_ON.by(0));
    assertThat(debugger.view().last()).isEqualTo(debugger.view().moment());
    assertThat(go(Goal.GO_ON)).isEqualTo(Stop.ENDED);
    assertThat(debugger.output()).asString().isEqualTo("gth");
  }

  @Test
  void aWaitingProcessCannotBePicked() throws InvalidCodeException {
    start(HANDOVER);
    go(Goal.toLine(11));
    long moment = debugger.view().moment();
    assertThat(go(Goal.of(Kind.INTO).by(0))).isEqualTo(Stop.PAUSED);
    assertThat(debugger.view().moment()).isEqualTo(moment);
  }

  @Test
  void theHistoryKeepsOnlyTheLatestMoments() throws InvalidCodeException {
    start("proc main var i: int begin while true do i := (i + 1) mod 1000 end end");
    while (debugger.view().moment() < 99_999) {
      debugger.run((99_999 - debugger.view().moment() + 1) / 2);
    }
    assertThat(debugger.view().first()).isZero();
    debugger.run(20_000);
    DebugView late = debugger.view();
    String value = variable("i").text();
    assertThat(late.last() - late.first()).isBetween(89_000L, 99_999L);
    debugger.goTo(0);
    assertThat(debugger.view().moment()).isEqualTo(late.first()).isPositive();
    assertThat(debugger.stepBack()).isFalse();
    debugger.goTo(late.moment());
    assertThat(variable("i").text()).isEqualTo(value);
  }

  @Test
  void aServiceIsOneStep() throws InvalidCodeException {
    start(
        """
        proc main(proc writeint(proc write(c: char); value, length: int); proc display(c: char))
        begin
          writeint(display, 1982, 5);
          display('!')
        end
        """);
    go(Goal.toLine(3));
    assertThat(lineAfter(Kind.INTO)).isEqualTo(4);
    assertThat(debugger.output()).asString().isEqualTo(" 1982");
  }

  private void start(String text) throws InvalidCodeException {
    debugger = Programs.debug(Programs.compile(text), Scheduling.PLAIN, "k");
  }

  private Stop go(Goal goal) {
    debugger.aim(goal);
    return debugger.run(10_000);
  }

  private int lineAfter(Kind kind) {
    assertThat(go(Goal.of(kind))).isEqualTo(Stop.PAUSED);
    return process(0).line();
  }

  private ProcessView process(int number) {
    return debugger.view().processes().get(number);
  }

  private Value variable(String name) {
    return process(0).calls().stream()
        .flatMap(call -> call.variables().stream())
        .filter(value -> value.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
