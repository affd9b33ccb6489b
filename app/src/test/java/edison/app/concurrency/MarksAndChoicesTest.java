package edison.app.concurrency;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarksAndChoicesTest {
  private static final String DICE =
      """
      proc main(proc write(c: char); proc choose(n: int): int%s)
      var i: int
      begin i := 0;
        while i < 20 do write(char(int('1') + choose(6))); i := i + 1 end
      end
      """;

  @TempDir Path folder;

  private Cli.Result command(String name, String text, String words) throws IOException {
    Path file = Files.writeString(folder.resolve(name), text.replace('/', '\n'));
    return Cli.run(
        Stream.concat(words.replace(' ', '\n').lines(), Stream.of(file.toString()))
            .toArray(String[]::new));
  }

  /** In each text MARK stands before the statement at which a server is left waiting. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
      p.edison # "@idle" # proc main var x: int proc serve begin when x = 1 do skip end end begin x := 0; cobegin 1 do MARK serve also 2 do skip end end
      p.sp # {@idle} # program p; type c = *(integer); var a: c; x: integer; begin open(a); parallel MARK receive(a, x) | assume true end end.
      p.occ # -- @idle # CHAN c :/PROC serve =/  c ? ANY :/PAR/  MARK/  serve/  SKIP
      """)
  void aStandstillOfIdleProcessesIsANormalEnd(String name, String mark, String text)
      throws IOException {
    for (String words : List.of("run", "run --seed=3", "explore", "explore --progress")) {
      assertThat(command(name, text.replace("MARK", mark), words).status()).as(words).isZero();
      assertThat(command(name, text.replace("MARK", ""), words).status()).as(words).isEqualTo(4);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
      0 # cobegin 1 do "@idle" when x = 1 do skip end also 2 do skip end
      0 # cobegin 1 do "@idle" "why" await also 2 do " @idle " await end
      4 # cobegin 1 do "@idle" await also 2 do await end
      4 # cobegin 1 do "@idle now" await end
      4 # "@idle" cobegin 1 do when x = 1 do skip end end
      4 # "@idle" start
      """)
  void bothProcessorsHeedTheMarkAndNoProcessInheritsIt(int status, String statement)
      throws IOException {
    String text =
        "proc main var x: int/proc await begin when x = 1 do skip end end/proc start begin cobegin 1 do await end end/begin x := 0;/"
            + statement
            + " end";

    for (String words : List.of("run", "run --engine=pdp11", "explore")) {
      assertThat(command("p.edison", text, words).status()).as(words).isEqualTo(status);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
      0 # p.edison # proc main const on = true begin while on do skip end end
      4 # p.edison # proc main var x: int begin x := 0; while x = 0 do skip end end
      4 # p.edison # proc main var x: int begin x := 0; while x = 1 do skip else true do skip end end
      0 # p.edison # proc main var x: int begin x := 0; while x = 0 do "@progress" skip end end
      4 # p.edison # proc main var x: int begin x := 0; "@progress" while x = 0 do skip end end
      4 # p.edison # proc main var x: int begin x := 0; while x = 0 do if x = 1 do "@progress" skip end end end
      4 # p.edison # proc main var x: int begin x := 0; while true do while x = 0 do skip end end end
      0 # p.sp # program p; begin repeat until false end.
      0 # p.sp # program p; begin while true do end.
      4 # p.sp # program p; var x: integer; begin x := 0; repeat until x = 1 end.
      0 # p.sp # program p; var x: integer; begin x := 0; repeat {@progress} until x = 1 end.
      0 # p.cpas # begin cycle end end.
      4 # p.cpas # var x: integer; begin x := 0; while x = 0 do end.
      0 # p.cpas # var x: integer; begin x := 0; while x = 0 do "@progress" x := 0 end.
      0 # p.occ # WHILE TRUE/  SKIP
      4 # p.occ # VAR x :/SEQ/  x := 0/  WHILE x = 0 -- @progress/    SKIP
      0 # p.occ # VAR x :/SEQ/  x := 0/  WHILE x = 0/    -- @progress/    SKIP
      """)
  void onlyAnEndlessOrMarkedLoopMayLastForEver(int status, String name, String text)
      throws IOException {
    Cli.Result search = command(name, text, "explore --progress");

    assertThat(search.status()).as(search.err()).isEqualTo(status);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "; proc print(c: char)"})
  void aRunTakesItsChoicesFromItsSeedOnBothProcessors(String service) throws IOException {
    String text = DICE.formatted(service);

    String plain = command("p.edison", text, "run").out();

    assertThat(plain).matches("[1-6]{20}").contains("1", "6");
    assertThat(command("p.edison", text, "run --seed=0").out()).isEqualTo(plain);
    assertThat(command("p.edison", text, "run --engine=pdp11").out()).isEqualTo(plain);
    assertThat(command("p.edison", text, "run --seed=1").out()).isNotEqualTo(plain);
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "run --engine=pdp11", "run --seed=1", "explore"})
  void aChoiceAmongNoneFails(String words) throws IOException {
    Cli.Result result =
        command(
            "p.edison",
            "proc main(proc choose(n: int): int)/var x: int/begin x := choose(0) end",
            words);

    assertThat(result.status()).isEqualTo(3);
    assertThat(result.firstMessage()).endsWith(":3: empty choice: choose(0) has no value to give");
  }

  @Test
  void theSearchTriesEveryValueAndAScheduleRecordsIt() throws IOException {
    String text =
        "proc main(proc choose(n: int): int) begin if choose(2000) = 1999 do halt end end";
    Path schedule = folder.resolve("p.schedule");

    assertThat(command("p.edison", text, "explore --save=" + schedule).status()).isEqualTo(3);
    assertThat(schedule).content().contains("choice 1999");
    assertThat(command("p.edison", text, "run --schedule=" + schedule).status()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({"core", "pdp11"})
  void aFloodIsStoppedAtItsLimit(String engine) throws IOException {
    String flood = "proc main(proc write(c: char)) begin while true do write('x') end end";
    String words = "run --engine=" + engine + " --max-output=";

    Cli.Result stopped = command("p.edison", flood, words + 5);

    assertThat(stopped.status()).isEqualTo(5);
    assertThat(stopped.out()).isEqualTo("xxxxx");
    assertThat(stopped.err()).contains("it writes more than 5 bytes");
    assertThat(command("p.edison", DICE.formatted(""), words + 20).status()).isZero();
    assertThat(command("p.edison", DICE.formatted(""), words + 19).status()).isEqualTo(5);
  }
}
