package edison.app.pdp11;

import static edison.vm.code.Opcode.ALSO;
import static edison.vm.code.Opcode.COBEGIN;
import static edison.vm.code.Opcode.ENDCODE;
import static edison.vm.code.Opcode.ENDPROC;
import static edison.vm.code.Opcode.GOTO;
import static edison.vm.code.Opcode.PROCEDURE;
import static edison.vm.code.Opcode.PROCESS;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.vm.code.ObjectCode;
import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the host reads out of the kernel is, word for word, what the register core reports. */
class SameReportsTest {
  private static final String HEADING = "proc main(proc read(var c: char); proc write(c: char))\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x := big + big | 30000 + 30000 is too large",
        "x := -big; x := x - big | -30000 - 30000 is too large",
        "x := big * 2 | 30000 * 2 is too large",
        "x := big div x | 30000 div 0 divides by zero",
        "x := big mod x | 30000 mod 0 divides by zero",
        "x := #100000; x := -x | is too large",
        "x := #100000; big := -1; x := x div big | -32768 div -1 is too large",
        "row[big] := 1 | index 30000 is outside 3:5",
        "x := -big; row[x] := 1 | index -30000 is outside 3:5",
        "if big in few(1) do skip end | set member 30000 is outside",
        "x := -1; if 1 in few(x, 2) do skip end | set member -1 is outside",
        "obtain(#170000, x) | nothing answers at address #170000",
        "read(c); read(c) | end of input",
        "halt | halt"
      })
  void aFailureIsExplainedWithItsCalls(String statement, String explanation) throws IOException {
    String text =
        """
        array numbers [3:5] (int) set few (int)
        var x, big: int; c: char; row: numbers
        proc inner(n: int)
        begin
          if n > 0 do inner(n - 1)
          else true do %s end
        end
        begin x := 0; big := 30000;
          cobegin 1 do skip also 2 do inner(1) end
        end
        """;

    Cli.Result result = onBoth(text.formatted(statement));

    assertThat(result.status()).isEqualTo(3);
    assertThat(result.firstMessage()).contains(":7: ", explanation);
    assertThat(result.err()).contains("called from line 6 in inner", "called from line 10");
  }

  @Test
  void aDeadlockNamesEachProcessAndItsGuards() throws IOException {
    Cli.Result result =
        onBoth(
            """
            var turn, rounds: int
            proc await(n: int)
            begin when turn = n do turn := 3 - n end end
            begin turn := 1; rounds := 0;
              cobegin 5 do while rounds < 3000 do await(1); rounds := rounds + 1 end; await(7)
              also 9 do while true do await(2) end
              also 3 do write('!')
              end
            end
            """);

    assertThat(result.status()).isEqualTo(4);
    assertThat(result.err())
        .contains(
            "2 processes wait", "process 5", "await(2) waits", "turn = n, with turn = 1, n = 2");
  }

  @ParameterizedTest
  @CsvSource({"false", "'sense(#177560, #200)'"})
  void aLoneProcessCanWaitInVain(String guard) throws IOException {
    assertThat(onBoth("begin when " + guard + " do skip end end").status()).isEqualTo(4);
  }

  @Test
  void aGuardThatCountsIsNoDeadlock() throws IOException {
    Cli.Result result =
        onBoth(
            """
            var tries: int
            proc enough: bool
            begin tries := tries + 1; val enough := tries = 20000 end
            begin tries := 0; when enough do write('y') end end
            """);

    assertThat(result).isEqualTo(new Cli.Result(0, "y", ""));
  }

  @ParameterizedTest
  @CsvSource({"skip", "when true do skip end"})
  void anEndlessLoopIsNoDeadlock(String body) throws IOException {
    Path file = write("begin while true do " + body + " end end");

    assertThat(Cli.run("run", "--engine", "pdp11", "--limit", "900000", file.toString()).status())
        .isEqualTo(5);
  }

  @Test
  void theQueueHolds128Processes() throws IOException {
    String processes =
        IntStream.rangeClosed(1, 128)
            .mapToObj(
                n ->
                    "%s do when turn = %s do write(char(turn)); turn := turn - 1 end"
                        .formatted(n - 1, n))
            .collect(joining("\nalso "));

    Cli.Result result =
        onBoth("var turn: int begin turn := 128; cobegin " + processes + " end end");

    assertThat(result.out().chars().map(turn -> 129 - turn).toArray())
        .containsExactly(IntStream.rangeClosed(1, 128).toArray());
  }

  /** No compiler gives this code, since there are only 128 process constants. */
  @Test
  void oneProcessMoreIsRefused() throws IOException {
    int count = 129;
    int firstEntry = 16;
    int cobegin = firstEntry + 10 * count;
    int end = cobegin + 6 + 4 * count;
    IntBuffer words = IntBuffer.allocate((end + 6) / 2);
    words.put(new int[] {end + 6, PROCEDURE.word(), 0, 0, 0, 1, GOTO.word(), cobegin - 12});
    for (int entry = firstEntry; entry < cobegin; entry += 10) {
      words.put(new int[] {PROCESS.word(), 0, 1, ALSO.word(), end - entry - 6});
    }
    words.put(new int[] {COBEGIN.word(), count, 7});
    for (int entry = firstEntry; entry < cobegin; entry += 10) {
      words.put(0).put(entry - cobegin);
    }
    words.put(new int[] {ENDPROC.word(), ENDCODE.word(), 8});
    Path file = Files.write(folder.resolve("many.code"), ObjectCode.of(words.array()).toBytes());

    assertThat(onBoth(file).firstMessage()).contains(":7: process limit exceeded");
  }

  @Test
  void aLibraryCannotBeCalledAmongProcesses() throws IOException {
    Cli.Result result =
        onBoth(
            """
            array program [1:12300] (int)
            proc nothing: program begin skip end
            lib proc other [nothing]
            begin cobegin 1 do other also 2 do skip end end
            """);

    assertThat(result.firstMessage()).contains("invalid program call");
  }

  @Test
  void readGivesAllEightBitsAndThenTheEndMark() throws IOException {
    Path file =
        write("var c: char begin read(c); write(c); read(c); write(c); read(c); write(c) end");

    assertThat(Cli.runWithInput("\351\r", "run", "--engine", "pdp11", file.toString()))
        .isEqualTo(new Cli.Result(0, "\351\r\031", ""));
  }

  @Test
  void variablesLieAtTheSameAddresses() throws IOException {
    Cli.Result result =
        onBoth("var x: int begin write(char(addr(x) div 128)); write(char(addr(x) mod 128)) end");

    assertThat(128 * result.out().charAt(0) + result.out().charAt(1)).isEqualTo(3638 + 34 + 10);
  }

  @Test
  void aFailureInAnInlinedProcedureNamesEveryCall() throws IOException {
    Cli.Result result =
        onBoth(
            """
            var x: int
            proc half(n: int): int
            begin val half := 1 div n end
            proc outer(n: int): int
            begin val outer := half(n - 1) end
            begin x := 1;
              x := outer(x)
            end
            """);

    assertThat(result.err()).contains("line 4 in half", "line 6 in outer", "line 8 in main");
  }

  @Test
  void aWrongIndexIsFoundBeforeTheValueFails() throws IOException {
    Cli.Result result =
        onBoth("array row [1:4] (int) var a: row; x: int begin x := 0; a[x] :=\n 1 div x end");

    assertThat(result.firstMessage()).contains(":2:", "index 0 is outside 1:4");
  }

  /** The deepest call has room for itself, and not for the one that is inlined in it. */
  @ParameterizedTest
  @CsvSource({"n < 0, in deep", "true, in leaf"})
  void anInlinedCallNeedsRoomOnlyIfItIsMade(String condition, String where) throws IOException {
    Path program =
        write(
            """
            array row [1:40] (int)
            proc leaf var a: row begin a[1] := 0 end
            proc deep(n: int)
            begin if %s do leaf end; write('.'); deep(n + 1) end
            begin deep(0) end
            """
                .formatted(condition));

    Cli.Result core = Cli.run("run", program.toString());
    Cli.Result pdp11 = Cli.run("run", "--engine", "pdp11", program.toString());

    assertThat(core.out()).isEqualTo(pdp11.out());
    assertThat(core.err().lines().skip(1).toList())
        .isEqualTo(pdp11.err().lines().skip(1).toList())
        .first()
        .asString()
        .contains(where);
  }

  private Cli.Result onBoth(String block) throws IOException {
    return onBoth(write(block));
  }

  private static Cli.Result onBoth(Path program) {
    String file = program.toString();
    Cli.Result result = Cli.run("run", "--engine", "pdp11", "--limit", "50000000", file);
    assertThat(result).isEqualTo(Cli.run("run", file));
    return result;
  }

  private Path write(String block) throws IOException {
    return Files.writeString(folder.resolve("main.edison"), HEADING + block);
  }
}
