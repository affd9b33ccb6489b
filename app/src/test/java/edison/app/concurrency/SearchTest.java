package edison.app.concurrency;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.app.session.program.Executable;
import edison.app.session.report.JsonRenderer;
import edison.app.session.report.SearchReport;
import edison.app.session.report.TextRenderer;
import edison.app.session.run.GivenInput;
import edison.app.session.run.Scheduling;
import edison.app.session.search.Exploration;
import edison.vm.code.InvalidCodeException;
import edison.vm.debug.Debugger;
import edison.vm.debug.StepView;
import edison.vm.search.Budget;
import edison.vm.search.Checks;
import edison.vm.search.Limits;
import edison.vm.search.Verdict;
import edison.vm.search.Verdict.Obstacle;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchTest {
  private static final String TWO_PROCESSES =
      """
      proc main(proc read(var c: char); proc write(c: char))
        array row [1:2] (int)
        record pair (left, right: int)
        var x, y, seen: int; a, b: row; p: pair; c, d: char; busy: bool
        proc lock begin when not busy do busy := true end end
        proc unlock begin when true do busy := false end end
        proc bump(var n: int) begin n := n + 1 end
        proc counts: bool begin y := y + 1; val counts := y > 3 end
        proc tidy: bool begin y := 1; y := 0; val tidy := false end
        proc toggles: bool begin y := 1 - y; val toggles := false end
        proc publishes var own: int
        begin when true do x := addr(own) end; when y = 1 do skip end; own := 2; when true do seen := 1 end end
        proc looksTwice: bool
        begin
          if x = 0 do seen := 1; when y = 1 do val looksTwice := false end
          else true do val looksTwice := true end
        end
      begin x := 0; y := 0; seen := 0; busy := false;
        cobegin 1 do %s
        also 2 do %s end
      end
      """;

  private static final String COUNTERS =
      """
      proc main
        array row [1:%d] (int)
        var counts: row
        proc count(index: int)
        begin while true do when true do counts[index] := (counts[index] + 1) mod %d end end end
      begin cobegin 1 do count(1) also 2 do count(2) end end
      """;

  private static final String WITH_FILES =
      """
      array name [1:12] (char)
      proc main(proc create(drive: int; title: name); proc rename(drive: int; old, new: name))
        var x: int
        proc moveFile begin rename(1, name('first'), name('second')) end
      begin create(1, name('first')); %s end
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          ok       | lock; bump(x); unlock          | lock; bump(x); unlock
          race     | lock; bump(x); unlock          | bump(x)
          race     | lock; unlock; bump(x)          | lock; bump(x); unlock
          ok       | bump(a[1])                     | bump(a[2])
          ok       | bump(p.left)                   | bump(p.right)
          race     | b := a                         | a[2] := 1
          ok       | y := x                         | seen := x
          race     | x := 1                         | x := 1
          race     | x := 1                         | when x = 1 do skip end
          race     | when true do x := 1 end        | y := x
          ok       | x := 1; when true do y := 1 end | when y = 1 do seen := x end
          ok       | write('a')                     | write('b')
          race     | read(c)                        | d := c
          ok       | read(c)                        | read(d)
          failure  | read(c); read(c)               | read(d)
          failure  | read(c); if c = 'k' do halt end | read(d)
          race     | read(c); read(c); x := 1       | x := 2
          failure  | when true do x := 3 end        | when true do y := a[x + 1] end
          deadlock | lock                           | lock
          deadlock | when x = 1 do y := 1 end       | when y = 1 do x := 1 end
          ok       | while true do lock; unlock end | while true do lock; unlock end
          failure  | while true do skip end         | halt
          failure  | when true do place(20000, 1) end | when true do obtain(20000, y) end; if y = 0 do halt end
          failure  | when true do place(20000, 1) end | when true do obtain(20000, y) end; if y = 1 do halt end
          ok       | when true do place(20000, 1) end | when sense(20000, 1) do skip end
          race     | place(20000, 1)                | obtain(20000, y)
          incomplete | when true do place(#177564, #100) end | skip
          incomplete | publishes                    | when x <> 0 do place(x, 1); y := 1 end
          incomplete | publishes                    | when x <> 0 do y := 1 end; when seen = 1 do obtain(x, y) end
          ok       | while true do skip end          | when x = 1 do skip end
          race     | while true do x := 1 end       | y := x
          ok       | when true do x := 1; when y = 1 do skip end end | when x = 1 do y := 1 end
          deadlock | when true do x := 1; when y = 1 do skip end end | when x = 1 do skip end
          failure  | when true do x := 1; when y = 1 do x := 0 end end | when x = 1 do halt end
          ok       | when counts do x := 1 end      | when x = 1 do skip end
          deadlock | when tidy do skip end          | skip
          ok       | when toggles do skip end       | skip
          ok       | when looksTwice do skip end    | when seen = 1 do x := 1; y := 1 end
          """)
  void findsWhatTwoProcessesCanDo(String word, String first, String second)
      throws InvalidCodeException {
    assertThat(JsonRenderer.word(explored(TWO_PROCESSES.formatted(first, second), "k")))
        .isEqualTo(word);
  }

  @Test
  void aRaceIsToldWithItsVariableItsLinesAndTheWayThere() throws InvalidCodeException {
    String text =
        """
        proc main
          record account (balance: int)
          array bank [1:3] (account)
          var accounts: bank; isOpen: bool
          proc mayEnter: bool begin val mayEnter := isOpen end
          proc pay(var into: account)
          begin when mayEnter do skip end;
            into.balance := 5
          end
        begin
          cobegin 1 do pay(accounts[2])
          also 2 do when true do isOpen := true end;
            accounts[1] := accounts[2]
          end
        end
        """;
    assertThat(TextRenderer.text(explored(text, "")))
        .isEqualTo(
            """
            test:8: data race: two processes use accounts[2].balance, and nothing orders them
              pay(accounts[2]) writes it at line 8
              process 2 reads it at line 13 in main

            The way there:
              process 2         line 12   writes isOpen = true
              pay(accounts[2])  line 5    reads isOpen = true; passes when mayEnter
              pay(accounts[2])  line 8    is about to write accounts[2].balance
              process 2         line 13   is about to read accounts[2].balance
            """);
  }

  @Test
  void aGuardThatCallsAFunctionIsNotPassedUntilItIsTrue() throws InvalidCodeException {
    SearchReport report = explored(TWO_PROCESSES.formatted("when tidy do skip end", "skip"), "");
    assertThat(((SearchReport.Found) report).story().steps())
        .extracting(StepView::text)
        .endsWith("writes y = 1; writes y = 0; waits for tidy")
        .noneMatch(text -> text.contains("passes"));
  }

  @Test
  void aFailureEndsItsStoryAndTheShortestWayIsFound() throws InvalidCodeException {
    String text =
        TWO_PROCESSES.formatted(
            "while true do when true do y := (y + 1) mod 50 end end", "when y = 2 do halt end");
    assertThat(((SearchReport.Found) explored(text, "")).story().steps())
        .extracting(StepView::text)
        .containsExactly(
            "reads y = 0; writes y = 1",
            "reads y = 1; writes y = 2",
            "reads y = 2; passes when y = 2; fails: halt");
  }

  @Test
  void onlyTheEndOfALongWayIsTold() throws InvalidCodeException {
    String busy = "while x < 30000 do x := x + 1 end; when true do seen := 1 end";
    SearchReport report = explored(TWO_PROCESSES.formatted(busy, "when seen = 1 do halt end"), "");
    assertThat(((SearchReport.Found) report).story().leftOut()).isPositive();
    assertThat(TextRenderer.text(report))
        .contains("writes x = 30000", "fails: halt", "Left out: more than ")
        .doesNotContain("writes x = 29000");
  }

  @Test
  void aKeyThatIsOnlySensedBelongsToTheCounterExample() throws InvalidCodeException {
    String text = "proc main begin when sense(#177560, #200) do halt end end";
    assertThat(JsonRenderer.word(explored(text, "k"))).isEqualTo("failure");
    assertThat(JsonRenderer.word(explored(text, ""))).isEqualTo("deadlock");
  }

  @ParameterizedTest
  @CsvSource({"when true do n := n + 1 end, ok", "n := n + 1, race"})
  void servicesAreNoPartOfTheVerdict(String statement, String word) throws InvalidCodeException {
    String text =
        """
        proc main(proc write(c: char); proc writeint(proc write(c: char); value, length: int))
          var n: int
          proc count(id: int) begin writeint(write, id, 3); %s; writeint(write, id, 3) end
        begin n := 0; cobegin 1 do count(1) also 2 do count(2) end end
        """;
    SearchReport report = explored(text.formatted(statement), "");
    assertThat(JsonRenderer.word(report)).isEqualTo(word);
    assertThat(TextRenderer.text(report)).doesNotContain("runner");
  }

  @Test
  void aDisketteMayBeUsedBeforeProcessesStartButNotAfter() throws InvalidCodeException {
    String before = "moveFile; cobegin 1 do x := 1 also 2 do x := 2 end";
    assertThat(JsonRenderer.word(explored(WITH_FILES.formatted(before), ""))).isEqualTo("race");
    assertThat(
            TextRenderer.text(
                ((SearchReport.Found) explored(WITH_FILES.formatted("moveFile; x := 1 div x"), ""))
                    .fault()))
        .startsWith("test:5: range limit exceeded");
    assertThat(
            TextRenderer.text(
                explored(WITH_FILES.formatted("cobegin 1 do moveFile also 2 do skip end"), "")))
        .contains("incomplete", "diskette");
  }

  /** The first state is the one before the concurrent statement. */
  @Test
  void anEndlessProgramIsSafeIfAllItsStatesFitTheLimit() throws InvalidCodeException {
    Executable program = Programs.compile(COUNTERS.formatted(2, 10));
    assertThat(search(program, 101, Duration.ofDays(1), 1 << 30)).isEqualTo(safe(101));
    assertThat(search(program, 100, Duration.ofDays(1), 1 << 30))
        .isEqualTo(new Verdict.Incomplete(101, Obstacle.STATES));
  }

  @Test
  void timeMemoryAndTheUserEndASearchToo() throws InvalidCodeException {
    Executable program = Programs.compile(COUNTERS.formatted(2, 30000));
    int many = Limits.MOST_STATES;
    assertThat(obstacle(search(program, many, Duration.ZERO, 1 << 30))).isEqualTo(Obstacle.TIME);
    assertThat(obstacle(search(program, many, Duration.ofDays(1), 8 << 20)))
        .isEqualTo(Obstacle.MEMORY);
    Verdict cancelled =
        Exploration.of(
            program,
            GivenInput.of(""),
            Checks.PLAIN,
            new Budget(Limits.usual(), states -> states < 5000));
    assertThat(obstacle(cancelled)).isEqualTo(Obstacle.CANCELLED);
    assertThat(cancelled.states()).isGreaterThanOrEqualTo(5000);
  }

  @Test
  void theUserIsHeardInTheMidstOfOneState() throws InvalidCodeException {
    Executable program =
        Programs.compile("test.sp", "program p; begin forall i := 1 to 40000 do assume i > 0 end.");
    int[] reports = {0};

    Verdict verdict =
        Exploration.of(
            program,
            GivenInput.of(""),
            Checks.PLAIN,
            new Budget(Limits.usual(), states -> ++reports[0] < 3));

    assertThat(obstacle(verdict)).isEqualTo(Obstacle.CANCELLED);
  }

  @Test
  void aStepBackUndoesAChangeOutsideTheStacks() throws InvalidCodeException {
    Debugger debugger =
        Programs.debug(
            Programs.compile("proc main begin place(20000, 7); place(20000, 8); halt end"),
            Scheduling.PLAIN,
            "");
    debugger.run(1000);
    List<Integer> words = new ArrayList<>();
    do {
      words.add(debugger.examine(20000).orElseThrow());
    } while (debugger.stepBack());

    assertThat(words.stream().distinct()).containsExactly(8, 7, 0);
  }

  @Test
  void statesShareWhatIsUnchangedOfALargeArray() throws InvalidCodeException {
    Executable program = Programs.compile(COUNTERS.formatted(5000, 70));
    assertThat(search(program, Limits.MOST_STATES, Duration.ofDays(1), 16 << 20))
        .isEqualTo(safe(70 * 70 + 1));
  }

  /** Also makes sure that a counter-example replays. */
  private static SearchReport explored(String text, String input) throws InvalidCodeException {
    Executable program = Programs.compile(text);
    SearchReport report =
        Exploration.report(program, Checks.PLAIN, Programs.explore(program, input));
    if (report instanceof SearchReport.Found found) {
      Cli.Result replay = Programs.run(program, new Scheduling.Replayed(found.schedule()));
      assertThat(replay.err()).isEqualTo(TextRenderer.text(found.fault()));
    }
    return report;
  }

  private static Verdict search(Executable program, int states, Duration time, long bytes)
      throws InvalidCodeException {
    Checks unreduced =
        new Checks(false, false, false, Optional.empty(), OptionalLong.empty(), false);
    return Exploration.of(
        program,
        GivenInput.of(""),
        unreduced,
        new Budget(new Limits(states, time, bytes), n -> true));
  }

  private static Obstacle obstacle(Verdict verdict) {
    return ((Verdict.Incomplete) verdict).obstacle();
  }

  private static Verdict safe(int states) {
    return new Verdict.Safe(states, Optional.empty(), List.of(), false, 2, Optional.empty());
  }
}
