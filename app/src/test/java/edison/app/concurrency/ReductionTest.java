package edison.app.concurrency;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What is no part of a state, and the orders that a search leaves out. */
class ReductionTest {
  @TempDir Path folder;

  private Cli.Result explore(String name, String text, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve(name), text);
    return Cli.run(
        Stream.concat(Stream.of("explore", file.toString()), Stream.of(options))
            .toArray(String[]::new));
  }

  private static String eight(String form, String separator) {
    return IntStream.rangeClosed(1, 8)
        .mapToObj(pair -> form.replace("#", "" + pair))
        .collect(Collectors.joining(separator));
  }

  static Stream<Arguments> endlessPairs() {
    return Stream.of(
        Arguments.of(
            "p.edison",
            """
            proc main
            array slots [1:8] (bool)
            var full: slots
            proc turn(pair: int; to: bool)
            begin while true do when full[pair] <> to do full[pair] := to end end end
            begin cobegin %s end end
            """
                .formatted(eight("# do turn(#, true) also 1# do turn(#, false)", " also "))),
        Arguments.of(
            "p.occ",
            """
            CHAN c[8] :
            PAR i = [0 FOR 8]
              PAR
                WHILE TRUE
                  c[i] ! 1
                WHILE TRUE
                  c[i] ? ANY
            """),
        Arguments.of(
            "p.sp",
            """
            program p;
            type link = *(integer);
            procedure pair;
            var c: link; x: integer;
            begin open(c); parallel while true do send(c, 1) | while true do receive(c, x) end end;
            begin forall i := 1 to 8 do pair end.
            """),
        Arguments.of(
            "p.cpas",
            """
            type box = monitor; var n: integer;
              procedure entry bump; begin n := (n + 1) mod 3 end;
              begin n := 0 end;
            user = process(b: box); begin cycle b.bump end end;
            var %s
            begin %s end.
            """
                .formatted(
                    eight("b#: box; u#, v#: user;", " "), eight("init b#, u#(b#), v#(b#)", "; "))));
  }

  @ParameterizedTest
  @MethodSource("endlessPairs")
  void independentPairsAddUpAndDoNotMultiply(String name, String text) throws IOException {
    Cli.Result search = explore(name, text, "--progress", "--limit=200");

    assertThat(search.status()).as(search.err()).isZero();
    assertThat(explore(name, text, "--no-reduction", "--limit=200").status()).isEqualTo(5);
  }

  @Test
  void aProcessIsNotPutOffForEverBesideAnIndependentLoop() throws IOException {
    String text =
        """
        proc main
        var x, y: int
        begin x := 0; y := 0;
          cobegin 1 do while true do when true do x := 1 - x end end
          also 2 do when true do y := 1 end; halt
          end
        end
        """;

    assertThat(explore("p.edison", text).status()).isEqualTo(3);
  }

  @Test
  void aDeepFaultOfThePlainRunIsFoundThoughTheStatesAreTooMany() throws IOException {
    String text =
        """
        proc main
        var x: int
        proc count
        var i: int
        begin i := 0; while i < 30 do when true do x := (3 * x + i) mod 1000 end; i := i + 1 end end
        begin x := 0; cobegin %s end; when false do skip end end
        """
            .formatted(eight("# do count", " also "));

    assertThat(explore("p.edison", text, "--limit=20000").status()).isEqualTo(4);
  }

  @Test
  void theClockMayTickWhileAnotherProcessCouldRun() throws IOException {
    String text =
        """
        CHAN c :
        PAR
          c ! 1
          ALT
            c ? ANY
              SKIP
            WAIT NOW AFTER 100
              SKIP
        """;
    Path schedule = folder.resolve("late.schedule");

    assertThat(explore("p.occ", text, "--save=" + schedule).status()).isEqualTo(4);
    assertThat(Cli.run("run", folder.resolve("p.occ").toString()).status()).isZero();
    assertThat(
            Cli.run("run", "--schedule=" + schedule, folder.resolve("p.occ").toString()).status())
        .isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource({"2, 5", "3, 3"})
  void aClockThatIsReadTicksUpToTheLimitOnSeconds(int seconds, int status) throws IOException {
    String text = "var x: integer; begin x := 0; if realtime = 3 then x := 1 div x end.";

    assertThat(explore("p.cpas", text, "--seconds=" + seconds).status()).isEqualTo(status);
    assertThat(explore("p.cpas", text).err()).contains("not checked", "--seconds");
  }

  @ParameterizedTest
  @CsvSource({"1000, 0", "1001, 5"})
  void soManyOutputsAreListed(int count, int status) throws IOException {
    String text =
        """
        proc main(proc write(c: char); proc choose(n: int): int)
        var n: int
        begin n := choose(%d); write(char(32 + n div 64)); write(char(32 + n mod 64)) end
        """;

    assertThat(explore("p.edison", text.formatted(count), "--outputs").status()).isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource({"65536, 0", "65537, 5"})
  void soLongAnOutputIsListed(int length, int status) throws IOException {
    String text = "program p; var i: integer; begin for i := 1 to %d do write('x') end.";

    assertThat(explore("p.sp", text.formatted(length), "--outputs").status()).isEqualTo(status);
  }

  @Test
  void anExpectedOutputMayHaveBeenSavedOnWindows() throws IOException {
    String text = "program p; begin writeln('a'); write('b', chr(13), chr(10)) end.";
    Path expected = Files.writeString(folder.resolve("p.out"), "\ufeffa\r\nb\r\n");

    assertThat(explore("p.sp", text, "--expect=" + expected).status()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"1024, 3", "1025, 5"})
  void aValueIsTornAWordAtATimeUpToALimit(int words, int status) throws IOException {
    String text =
        """
        proc main
        array row [1:%d] (int)
        var a, b: row
        begin a[1] := 0; a[2] := 0; b[1] := 1; b[2] := 1;
          cobegin 1 do a := b also 2 do if a[1] > a[2] do halt end end
        end
        """;

    assertThat(explore("p.edison", text.formatted(words), "--allow-races").status())
        .isEqualTo(status);
  }
}
