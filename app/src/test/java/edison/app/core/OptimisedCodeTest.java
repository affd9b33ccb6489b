package edison.app.core;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.app.ScriptedTerminal;
import edison.app.session.run.Scheduling;
import edison.vm.Machine;
import edison.vm.Stop;
import edison.vm.device.Peripherals;
import edison.vm.device.Printer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The loader saves work, and nothing that a user can see tells so. */
class OptimisedCodeTest {
  private static final long ENOUGH = 10_000_000;

  /** The address of the program's first variable. */
  private static final int FIRST_VARIABLE = 07142;

  @TempDir Path folder;

  private static Machine load(String text) throws Exception {
    return Programs.load(
        text, Scheduling.PLAIN, new Peripherals(new ScriptedTerminal(""), Printer.NONE));
  }

  private static long stepsOf(String text) throws Exception {
    Machine machine = load(text);
    assertThat(machine.run(ENOUGH)).isEqualTo(Stop.ENDED);
    return machine.steps();
  }

  private String save(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          more and (i < n) | if i = 500 do more := false end                             | 2
          more and (i < n) | more := a[1][i] = x                                         | 2
          i < n            | x := a[k][i] + a[k][i + 1] + a[k][i + 2]                    | 4
          i < n            | if k = 5 do x := 5 else k = 4 do x := 4 else k = 3 do x := 3 else k = 2 do x := 0 end | 3
          i < n            | step                                                        | 2
          """)
  void aTurnOfALoopTakesFewDispatches(String condition, String body, int most) throws Exception {
    String text =
        """
        proc main
        array row [0:30] (int) array grid [1:2] (row)
        var x: int
          proc step begin x := x + 1 end
          proc loop(n, k: int)
          var a: grid; i: int; more: bool
          begin i := 0;
            while i <= 30 do a[1][i] := 0; a[2][i] := 0; i := i + 1 end;
            i := 0; more := true;
            while %s do %s; i := i + 1 end
          end
        begin x := 0; loop(%d, 2) end
        """;

    assertThat(
            stepsOf(text.formatted(condition, body, 20))
                - stepsOf(text.formatted(condition, body, 10)))
        .isBetween(10L, 10L * most);
  }

  @Test
  void aLoopSeesAFlagThatThePanelChanges() throws Exception {
    Machine machine =
        load(
            """
            proc main var going, odd: bool; n: int
            begin going := true; n := 0;
              while n < 2 do going := true; n := n + 1 end;
              while going do odd := n = 0; if odd do n := 1 else true do n := 0 end end
            end
            """);

    assertThat(machine.run(1_000)).isEqualTo(Stop.SLICE_USED);
    assertThat(machine.deposit(FIRST_VARIABLE, 0)).isTrue();
    assertThat(machine.run(1_000)).isEqualTo(Stop.ENDED);
  }

  /** The procedure is inlined, and {@code copy} is its own even so. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          n := copy[i].left                                | row(pair(one, two), pair(two, one)) | 23
          same[2].left := 9; n := copy[i].left             | a                                   | 39
          copy[i] := pair(7, 7); n := copy[2].left         | a                                   | 73
          clear(copy[i].left); n := 1                      | a                                   | 13
          n := int(copy = same)                            | row(pair(one, two), a[2])           | 13
          """)
  void aValueParameterIsACopy(String body, String argument, String written) throws IOException {
    String text =
        """
        proc main(proc write(c: char))
        record pair (left, right: int) array row [1:2] (pair)
          proc clear(var v: int) begin v := 0 end
          proc small(var same: row; copy: row; i: int; var n: int) begin %s end
        var a: row; one, two, n: int
        begin one := 1; two := 2; a := row(pair(1, 2), pair(3, 4));
          small(a, %s, two, n);
          write(char(48 + n)); write(char(48 + a[2].left))
        end
        """
            .formatted(body, argument);

    assertThat(Cli.run("run", save("p.edison", text)).out()).isEqualTo(written);
  }

  @ParameterizedTest
  @CsvSource({"2, n", "3, y"})
  void aWordThatIsTestedLateIsLoadedThroughItsOwnPointer(int value, String written)
      throws IOException {
    String text =
        """
        proc main(proc write(c: char))
        var yes: bool; x: int
          proc outer(var named: int; depth: int)
            proc inner(n: int)
            begin
              if n > 0 do inner(n - 1)
              else yes and ((2 < named) or (5 = 4)) do write('y')
              else true do write('n') end
            end
          begin if depth > 0 do outer(named, depth - 1) else true do inner(1) end end
        begin yes := true; x := %d; outer(x, 1) end
        """;

    assertThat(Cli.run("run", save("p.edison", text.formatted(value))).out()).isEqualTo(written);
  }

  /** The row is wrong from the start, but is not selected until the third turn. */
  @ParameterizedTest
  @ValueSource(strings = {"core", "pdp11"})
  void aRowIsCheckedWhereTheTextSelectsIt(String engine) throws IOException {
    String file =
        save(
            "p.edison",
            """
            proc main(proc write(c: char))
            array row [1:3] (int) array grid [1:2] (row)
            var a: grid; i, k: int
            begin i := 1; k := 3;
              while i <= 3 do write('.');
                if i = 3 do
                  a[k][i] := 0 end;
                i := i + 1
              end
            end
            """);

    Cli.Result result = Cli.run("run", "--engine", engine, file);

    assertThat(result.out()).startsWith("...");
    assertThat(result.firstMessage()).contains("p.edison:7: range limit exceeded");
  }

  /** The loop's addresses want words that the last call does not have. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7})
  void aStackIsFullAtTheSameCallOnBothProcessors(int padding) throws IOException {
    String file =
        save(
            "p.edison",
            """
            proc main(proc write(c: char))
            array row [1:2] (int) array grid [1:4] (row) array pad [1:%d] (int) array most [1:26000] (int)
            var filler: most; p: pad; a: grid
              proc down(k: int)
              var i: int
              begin i := 1;
                while i <= 2 do a[k][i] := 0; a[k + 1][i] := 0; a[k + 2][i] := 0; i := i + 1 end;
                write('.'); down(k)
              end
            begin down(1) end
            """
                .formatted(padding));

    Cli.Result core = Cli.run("run", file);

    assertThat(core.firstMessage()).contains("variable limit exceeded");
    assertThat(core.out()).isNotEmpty().isEqualTo(Cli.run("run", "--engine", "pdp11", file).out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a[i] := a[j] + a[k]           | index 7 is outside
          x := a[j] * (huge * huge)     | index 8 is outside
          x := huge * huge + a[k]       | is too large for a real
          x := a[k] + huge * huge       | index 9 is outside
          a[i] := 1.0 / x               | index 7 is outside
          x := a[j] - a[k] * a[i]       | index 8 is outside
          if a[j] > a[k] then x := 1.0  | index 8 is outside
          a[i] := ln(x)                 | index 7 is outside
          x := a[k] + a[i + maxint]     | index 9 is outside
          """)
  void theFirstFaultOfAnExpressionOnRealsIsNamed(String statement, String fault)
      throws IOException {
    String file =
        save(
            "p.sp",
            """
            program p;
            type row = array [1..3] of real;
            var a: row; x, huge: real; i, j, k: integer;
            begin i := 7; j := 8; k := 9; x := 0.0; huge := 1e200; %s end.
            """
                .formatted(statement));

    assertThat(Cli.run("run", file).firstMessage()).contains(fault);
  }

  /** Whichever of the two comes first. */
  @ParameterizedTest
  @ValueSource(strings = {"give | take(g)", "take(g) | give"})
  void aMessageReachesEveryKindOfVariable(String processes) throws IOException {
    String file =
        save(
            "p.sp",
            """
            program p;
            type channel = *(integer, real); row = array [1..3] of integer;
            var c: channel; g, outer: integer; a: row; r: real;
            procedure give;
            var n: integer;
            begin for n := 1 to 4 do send(c, n); send(c, 0.5) end;
            procedure take(var named: integer);
            var own: integer;
            begin receive(c, own, named, outer); receive(c, a[own + named], r); a[1] := own end;
            begin
              open(c); parallel %s end;
              writeln(a[1]:2, g:2, outer:2, a[3]:2, r:4:1)
            end.
            """
                .formatted(processes));

    assertThat(Cli.run("run", file).out()).isEqualTo(" 1 2 3 4 0.5\n");
  }

  /** A time slice may end between any two instructions, while a real is in hand. */
  @Test
  void tasksThatTakeTurnsKeepTheirReals() throws IOException {
    String file =
        save(
            "p.sp",
            """
            program p;
            var a, b, c: real;
            procedure sum(step: real; var total: real);
            var i: integer;
            begin
              total := 0.0;
              for i := 1 to 30000 do total := ((total + step) * 4.0 - step * 2.0 + step + step) / 4.0 - 0.0
            end;
            begin
              parallel sum(1.0, a) | sum(2.0, b) | sum(0.5, c) end;
              writeln(a:8:1, b:8:1, c:8:1)
            end.
            """);

    assertThat(Cli.run("run", file).out()).isEqualTo(" 30000.0 60000.0 15000.0\n");
  }

  @Test
  void aDeadlockInsideAnInlinedProcedureShowsItsCallsAndVariables() throws IOException {
    String file =
        save(
            "p.edison",
            """
            proc main
            var turn: int
              proc player(me, rounds: int)
              var n: int
                proc await(mine: int; var word: int)
                begin when (word = mine) and (n > 0) do word := 1 - mine end end
                proc play begin await(me, turn) end
              begin n := 0;
                while n < rounds do n := n + 1;
                  play
                end
              end
            begin turn := 0; cobegin 1 do player(0, 1000) also 2 do player(1, 1001) end end
            """);

    Cli.Result result = Cli.run("run", file);

    assertThat(result.status()).isEqualTo(4);
    assertThat(result.err())
        .contains("in play", "turn = 0", "mine = 1", "n = 1001")
        .isEqualTo(Cli.run("run", "--poll", file).err());
  }
}
