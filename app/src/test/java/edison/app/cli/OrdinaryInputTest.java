package edison.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs and input as people write them without thinking about it. */
class OrdinaryInputTest {
  private static final String MARK = "\u00ef\u00bb\u00bf";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"core", "pdp11"})
  void edisonReadsNumbersAndNamesFromASpreadsheet(String engine) throws IOException {
    String file =
        write(
            "p.edison",
            """
            array name [1:12] (char)
            proc main(proc get(var c: char); proc put(c: char);
              proc readint(proc read(var c: char); var value: int);
              proc readname(proc read(var c: char); var value: name);
              proc writeint(proc write(c: char); value, length: int))
            var a, b, c: int; n: name
            begin readint(get, a); readint(get, b); readname(get, n); readint(get, c);
              writeint(put, a + b + c, 1); put(n[1])
            end
            """);
    String input = MARK + "12\t\t-3\r\n\r\n\tZoe\r\n\u00e9";

    assertThat(Cli.runWithInput(input, "run", "--engine", engine, file))
        .isEqualTo(new Cli.Result(0, "9z", ""));
  }

  @Test
  void superPascalReadsNumbersFromASpreadsheet() throws IOException {
    String file =
        write(
            "p.sp",
            "program p; var i, j: integer; r: real;"
                + " begin readln(i, r); read(j); write(i + r + j:1:1) end.");

    assertThat(Cli.runWithInput(MARK + "1\t2.5\r\n\r\n4\r\n", "run", file).out()).isEqualTo("7.5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"proc read(c: char)", "proc display(var c: char)", "proc show(n: int)"})
  void aWrongHeadingIsNotTakenForReadOrWrite(String parameter) throws IOException {
    String file = write("p.edison", "proc main(" + parameter + ") begin skip end");

    assertThat(Cli.run("run", file).firstMessage()).contains("error", "service");
  }

  @Test
  void theScreenTakesSlicesOfBytesAndOfWords() throws IOException {
    String file =
        write(
            "p.occ",
            """
            DEF s = "hello", t = TABLE ['a', 'b', 'c']:
            SEQ
              screen ! s[BYTE 2 FOR 4]
              screen ! t[1 FOR 2]
            """);

    assertThat(Cli.run("run", file).out()).isEqualTo("ellobc");
    assertThat(Cli.run("run", "--seed", "1", file).out()).isEqualTo("ellobc");
  }

  @Test
  void theTwoZerosAreEqualInsideSuperPascalValuesButNoIntegerIsTakenForOne() throws IOException {
    String file =
        write(
            "p.sp",
            """
            program p;
            type pair = record i, j: integer; x, y: real end; row = array [1..3] of pair;
            var a, b: row; z: real;
            begin z := 0.0; a[3].y := z; b[3].y := -z; b[1].x := -z;
              write(a = b, a <> b, a[3] = b[3]);
              b[2].i := -maxint - 1; write(a = b);
              b[2].i := 0; b[2].x := 1.0; write(a = b)
            end.
            """);

    assertThat(Cli.run("run", file).out()).isEqualTo(" truefalse truefalsefalse");
  }

  @Test
  void theTwoZerosAreEqualInsideConcurrentPascalValues() throws IOException {
    String file =
        write(
            "p.cpas",
            """
            type row = array (.1..2.) of record i: integer; x: real end;
            var a, b: row; z: real; i: integer;
            begin z := 0.0; a(.2.).x := z; b(.2.).x := -z; i := 0;
              if a = b then i := 1;
              b(.1.).x := 1.0;
              if a <> b then i := i + 1;
              i := 1 div (i div 2)
            end.
            """);

    assertThat(Cli.run("run", file)).isEqualTo(new Cli.Result(0, "", ""));
  }

  @Test
  void aFailureKeepsTheFirstLineAndWarningsFollow() throws IOException {
    String file = write("p.edison", "proc main var x, y: int begin y := x; halt end");
    Cli.Result result = Cli.run("run", file);

    assertThat(result.firstMessage()).contains("halt");
    assertThat(result.err()).containsOnlyOnce("warning: unassigned variable: 'x'");
  }

  @Test
  void aLimitKeepsTheFirstLineToo() throws IOException {
    String file = write("p.occ", "VAR t:\nWHILE TRUE\n  WAIT NOW AFTER NOW + t + 1000\n");
    Cli.Result result = Cli.run("run", "--seconds", "1", file);

    assertThat(result.firstMessage()).contains("limit reached");
    assertThat(result.err()).containsOnlyOnce("warning: unassigned variable: 't'");
  }

  private String write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }
}
