package edison.app.concurrency;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.app.session.run.Scheduling;
import edison.vm.code.InvalidCodeException;
import edison.vm.debug.Debugger;
import edison.vm.debug.StepView;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A report says why, in the names that its program uses. */
class ExplainingTest {
  private static final String SEMAPHORES =
      """
      proc main
      var paper, matches, spare: int
        proc wait(var s: int)
        begin when s > 0 do s := s - 1 end end
        proc smoker(var first, second: int)
        begin wait(first);
          wait(second)
        end
      begin paper := 1; matches := 1; spare := 0;
        cobegin 1 do smoker(paper, matches) also 2 do smoker(matches, paper) end
      end
      """;

  private static final String MONITOR =
      """
      type gate = monitor;
          var open: boolean; line: queue;
          procedure entry pass;
          begin if not open then delay(line); open:= false end;
          procedure entry lift;
          begin open:= true; continue(line) end;
        begin open:= false end;
        walker = process(way: gate);
        begin way.pass; way.pass end;
        keeper = process(way: gate);
        begin wait; way.lift end;
      var door: gate; guest: walker; porter: keeper;
      begin init door, guest(door), porter(door) end.
      """;

  @TempDir Path folder;

  private Cli.Result command(String ending, String text, String... words) throws IOException {
    Path file = Files.writeString(folder.resolve("p" + ending), text);
    List<String> arguments = new ArrayList<>(List.of(words));
    arguments.add(file.toString());
    return Cli.run(arguments.toArray(String[]::new));
  }

  /** Both streams, with single blanks between the columns. */
  private String told(String ending, String text, String... words) throws IOException {
    Cli.Result result = command(ending, text, words);
    return (result.out() + result.err()).replaceAll(" +", " ");
  }

  @Test
  void aSemaphoreGoesByTheNameOfItsOwnerAndTheLineOfItsCaller() throws IOException {
    assertThat(told(".edison", SEMAPHORES, "explore"))
        .contains(
            "smoker(paper, matches) line 6 wait(first): reads paper = 1; passes when s > 0;"
                + " writes paper = 0\n")
        .doesNotContain("spare");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--engine=core", "--engine=pdp11", "--poll"})
  void aRunNamesWhatItsProcessesWaitFor(String option) throws IOException {
    assertThat(told(".edison", SEMAPHORES, "run", option))
        .contains(
            " smoker(matches, paper) waits at line 4 in wait(first) for s > 0, with matches = 0\n",
            " called from line 6 in smoker\n");
  }

  @Test
  void aLostUpdateShowsBothReadsAndTheLineThatWritesTheWrongOutput() throws IOException {
    String text =
        """
        proc main(proc write(c: char))
        var n: int
          proc add
          begin n := n + 1 end
        begin n := 0; write('=');
          cobegin 1 do add also 2 do add end;
          write(char(int('0') + n));
          write('.')
        end
        """;
    Path expected = Files.writeString(folder.resolve("expected"), "=2.");
    Path schedule = folder.resolve("schedule");

    String report =
        told(
            ".edison",
            text,
            "explore",
            "--allow-races",
            "--expect=" + expected,
            "--save=" + schedule);

    assertThat(report)
        .contains(
            "p.edison:7: wrong output", "1: add line 4 reads n = 0", "2: add line 4 reads n = 0")
        .containsSubsequence("writes n = 1", "writes n = 1", "program line 7 prints \"1\"");
    assertThat(told(".edison", text, "run", "--schedule=" + schedule))
        .contains("p.edison:7: wrong output");
  }

  @Test
  void outputThatEndsTooSoonIsBlamedOnTheEndOfTheProgram() throws IOException {
    Path expected = Files.writeString(folder.resolve("expected"), "ab");
    String text = "proc main(proc write(c: char))\nvar n: int\nbegin write('a');\nn := 1\nend";

    assertThat(told(".edison", text, "explore", "--expect=" + expected))
        .contains("p.edison:5: wrong output: it ends too soon");
  }

  @Test
  void anAssertionShowsWhatItsCallerTested() throws IOException {
    String text =
        """
        proc main
        array row [1:2] (int)
        var seats: row
          proc check(holds: bool)
          begin if not holds do halt end end
          proc book(i: int)
          var most: int
          begin most := 1;
            when true do seats[i] := seats[i] + 1; check(seats[i] <= most) end
          end
        begin seats := row(0, 0); cobegin 1 do book(2) also 2 do book(2) end end
        """;

    assertThat(told(".edison", text, "explore"))
        .contains("fails: halt, with seats[2] = 2, most = 1\n");
  }

  @Test
  void anAssumptionOfSuperPascalShowsItsPrivateValues() throws IOException {
    String text =
        """
        program p;
        type colour = (red, green); wire = *(integer, colour); row = array [1..2] of wire;
        var link: row;
        procedure source(out: wire);
        begin send(out, green) end;
        procedure sink(inp: wire);
        var seen: colour;
        begin receive(inp, seen); assume seen = red end;
        begin open(link[2]); parallel source(link[2]) | sink(link[2]) end end.
        """;

    assertThat(told(".sp", text, "explore"))
        .contains("receives green from source(link[2]) on link[2]", "with seen = green");
  }

  @Test
  void replicatedProcessesAndTheirChannelsAreToldApart() throws IOException {
    String superPascal =
        """
        program p;
        type wire = *(integer); row = array [0..2] of wire;
        var link: row; i: integer;
        procedure pass(inp, out: wire);
        var n: integer;
        begin receive(inp, n); send(out, n + 1) end;
        begin for i := 0 to 2 do open(link[i]);
          parallel send(link[0], 5) | forall k := 1 to 2 do pass(link[k - 1], link[k]) end
        end.
        """;
    String occam =
        """
        PROC pass (CHAN in, out) =
          VAR n :
          SEQ
            in ? n
            out ! n + 1 :
        CHAN link[3] :
        PAR
          link[0] ! 5
          PAR k = [1 FOR 2]
            pass (link[k - 1], link[k])
        """;
    String last = "pass(link[1], link[2]) waits at line %d for a receiver of 7 on link[2]\n";

    for (String command : List.of("run", "explore")) {
      assertThat(told(".sp", superPascal, command)).contains(last.formatted(6));
      assertThat(told(".occ", occam, command)).contains(last.formatted(5));
    }
    assertThat(told(".occ", occam, "explore"))
        .containsPattern("(sends 6 to|receives 6 from) pass\\(.*\\) on link\\[1]")
        .doesNotContain(":=");
  }

  @Test
  void aRivalOnAChannelIsNamed() throws IOException {
    String text =
        """
        program p;
        type wire = *(integer);
        var c: wire;
        procedure shout(n: integer);
        begin send(c, n) end;
        begin open(c); forall k := 1 to 2 do shout(k) end.
        """;

    assertThat(told(".sp", text, "run")).contains("shout(1) already waits to send");
  }

  @Test
  void aMonitorTellsWhoEntersIsDelayedAndIsContinued() throws IOException, InvalidCodeException {
    Debugger plain = Programs.debug(Programs.compile("p.cpas", MONITOR), Scheduling.PLAIN, "");
    plain.run(1000);
    assertThat(plain.timeline().steps(0, plain.view().moment()))
        .map(StepView::text)
        .anyMatch(text -> text.contains("continues guest: walker from door.line"));

    assertThat(told(".cpas", MONITOR, "explore", "--all-steps"))
        .containsSubsequence(
            "waits for the clock",
            "after 1 s; enters door.lift",
            "guest: walker line 3 waits for entry to door",
            "continues door.line, where nobody waits; lets guest: walker enter door.pass",
            "reads door.open = false; is delayed in door.line");
  }

  @Test
  void aRunOfConcurrentPascalListsThoseLeftWaitingAndSucceeds() throws IOException {
    Cli.Result result = command(".cpas", MONITOR, "run");

    assertThat(result.status()).isZero();
    assertThat(result.out()).isEmpty();
    assertThat(result.err())
        .contains("guest: walker waits at line 4 in way.pass for a continue of door.line\n");
    assertThat(command(".cpas", MONITOR.replace("; way.pass", "; \"@idle\" way.pass"), "run").err())
        .isEmpty();
  }

  @Test
  void stepsThatHaveNoBearingAreCountedAndCanBeAskedFor() throws IOException {
    String text =
        """
        proc main
        var a, b: int
        begin
          cobegin 1 do when true do b := 1 end
          also 2 do when true do a := 1 end
          also 3 do when a = 1 do skip end;
            when true do
              if a = 1 do halt end
            end
          end
        end
        """;
    Path schedule = folder.resolve("schedule");

    String report = told(".edison", text, "explore", "--save=" + schedule);
    String whole = told(".edison", text, "explore", "--all-steps");

    assertThat(report).contains("writes a = 1", "--all-steps").doesNotContain("writes b");
    assertThat(whole).contains("writes a = 1", "writes b = 1").doesNotContain("Left out");
    assertThat(report).contains("Left out: " + (rowsIn(whole) - rowsIn(report)) + " step");
    assertThat(told(".edison", text, "run", "--schedule=" + schedule, "--steps"))
        .containsSubsequence("writes b = 1", "writes a = 1", "fails: halt", "p.edison:8: halt");
    assertThat(command(".edison", text, "run", "--steps").status()).isEqualTo(2);
  }

  private static long rowsIn(String report) {
    return report.lines().filter(line -> line.matches(" process \\d line .*")).count();
  }

  @Test
  void aBusyProcessIsNotSaidToWait() throws IOException {
    String text =
        """
        proc main
        var go, never: bool
        begin go := false; never := false;
          cobegin 1 do while not go do skip end
          also 2 do when never do skip end
          end
        end
        """;

    assertThat(told(".edison", text, "explore", "--progress"))
        .contains(
            "process 1 goes round a loop at line 4 in main and keeps testing not go, with go = false",
            "process 2 waits at line 5 in main for never, with never = false");
  }
}
