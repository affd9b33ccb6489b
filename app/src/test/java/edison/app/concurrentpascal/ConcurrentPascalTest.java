package edison.app.concurrentpascal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A case in {@code resources/concurrent-pascal} is one text, which follows {@code prelude.txt}. Its
 * comments {@code "reads: ..."} and {@code "writes: ..."} give its input and output, with Java's
 * escapes, and {@code "fails: ..."} stands on the line that fails.
 */
class ConcurrentPascalTest {
  private static final Path COMMENTED =
      Cli.ROOT.resolve("app/src/test/resources/concurrent-pascal");

  @TempDir Path folder;

  private static List<Path> casesIn(Path cases) throws IOException {
    try (Stream<Path> files = Files.list(cases)) {
      return files.filter(file -> file.toString().endsWith(".cpas")).sorted().toList();
    }
  }

  static List<Path> behavesAsRecorded() throws IOException {
    return casesIn(Cli.CONFORMANCE.resolve("concurrent-pascal"));
  }

  @ParameterizedTest
  @MethodSource
  void behavesAsRecorded(Path file) throws IOException {
    Cli.Result result = Cli.runWithInput(beside(file, ".in"), "run", file.toString());
    String[] error = beside(file, ".error").strip().split(" ", 2);
    String[] failure = beside(file, ".failure").strip().split(" ", 3);
    assertThat(result.out()).isEqualTo(beside(file, ".out"));
    if (error.length > 1) {
      assertThat(result.status()).isEqualTo(1);
      assertThat(result.firstMessage())
          .startsWith(file + ":" + error[0] + ":")
          .contains("error: " + error[1]);
    } else if (failure.length > 1) {
      assertThat(result.status()).isEqualTo(3);
      assertThat(result.firstMessage()).startsWith(file + ":" + failure[1] + ": " + failure[2]);
    } else {
      assertThat(result.status()).as(result.err()).isZero();
    }
  }

  private static String beside(Path file, String ending) throws IOException {
    Path other = Path.of(file.toString().replace(".cpas", ending));
    return Files.exists(other) ? Files.readString(other, ISO_8859_1) : "";
  }

  static List<Path> behavesAsItsCommentsSay() throws IOException {
    return casesIn(COMMENTED);
  }

  @ParameterizedTest
  @MethodSource
  void behavesAsItsCommentsSay(Path part) throws IOException {
    String text = Files.readString(COMMENTED.resolve("prelude.txt")) + Files.readString(part);
    Path file = Files.writeString(folder.resolve(part.getFileName()), text);
    Cli.Result result =
        Cli.runWithInput(given("reads", text), "run", "--limit=10000000", file.toString());
    assertThat(result.out()).as(result.err()).isEqualTo(given("writes", text));
    Matcher failure = comment("fails", text);
    if (failure.find()) {
      long line = text.substring(0, failure.end()).lines().count();
      assertThat(result.firstMessage()).startsWith(file + ":" + line + ": " + failure.group(1));
      assertThat(result.status()).isEqualTo(3);
    } else {
      assertThat(result.status()).as(result.err()).isZero();
    }
  }

  private static Matcher comment(String word, String text) {
    return Pattern.compile('"' + word + ": ([^\"]*)\"").matcher(text);
  }

  private static String given(String word, String text) {
    Matcher comment = comment(word, text);
    return comment.find() ? comment.group(1).translateEscapes() : "";
  }

  @Test
  void aClockProcessRunsUntilTheTimeLimit() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("clock.cpas"),
            Files.readString(COMMENTED.resolve("prelude.txt"))
                + "var out: writer; begin init out; cycle wait; out.number(realtime) end end.");
    Cli.Result result = Cli.run("run", "--seconds=3", file.toString());
    assertThat(result.out()).isEqualTo(" 1 2 3");
    assertThat(result.status()).isEqualTo(5);
  }

  @Test
  void thePdp11RefusesIt() {
    Cli.Result result = Cli.run("run", "--engine=pdp11", example("buffer"));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("PDP-11");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--limit=1000000", "--seed=1", "--seed=2", "--seed=3"})
  void theExamplesWorkUnderAnySchedule(String option) {
    List<String> buffer = Cli.run("run", option, example("buffer")).out().lines().toList();
    assertThat(buffer)
        .hasSize(16)
        .filteredOn(line -> line.contains("got"))
        .map(line -> line.charAt(line.length() - 1))
        .containsExactly('a', 'b', 'c', 'd', 'e', 'f', 'g', 'h');
    assertThat(Cli.run("run", option, example("philosophers")).out().lines())
        .containsExactlyInAnyOrder("1 eats", "2 eats", "3 eats", "4 eats", "5 eats");
    assertThat(Cli.run("run", option, example("sieve")).out())
        .isEqualTo("2\n3\n5\n7\n11\n13\n17\n19\n23\n");
  }

  @Test
  void exploringFindsTheScheduleInWhichAQueueIsOccupied() throws IOException {
    assertThat(Cli.run("explore", example("buffer")).status()).isZero();
    String twoConsumers =
        Files.readString(Path.of(example("buffer")))
            .replace("second: consumer", "second, third: consumer")
            .replace("second(store) end", "second(store), third(store) end");
    Cli.Result result =
        Cli.run("explore", Files.writeString(folder.resolve("two.cpas"), twoConsumers).toString());
    assertThat(result.status()).isEqualTo(3);
    assertThat(result.out() + result.err()).contains("occupied queue");
  }

  @Test
  void exploringListsTheProcessesThatARunCanLeaveWaiting() throws IOException {
    String eaters =
        """
        type fork = monitor;
            var busy: boolean; next: queue;
            procedure entry take; begin if busy then delay(next); busy:= true end;
            procedure entry drop; begin busy:= false; continue(next) end;
          begin end;
          eater = process(first, second: fork);
          begin first.take; second.take; second.drop; first.drop end;
        var left, right: fork; a, b: eater;
        begin init left, right, a(left, right), b(%s) end.
        """;
    Path crossed = Files.writeString(folder.resolve("x.cpas"), eaters.formatted("right, left"));
    Path ordered = Files.writeString(folder.resolve("o.cpas"), eaters.formatted("left, right"));

    Cli.Result result = Cli.run("explore", crossed.toString());

    assertThat(result.status()).isZero();
    assertThat(result.out().lines().filter(line -> line.contains("waits at")))
        .containsExactly(
            "  a: eater waits at line 3 in second.take for a continue of right.next",
            "  b: eater waits at line 3 in second.take for a continue of left.next");
    assertThat(result.out()).doesNotContain("no deadlock");
    assertThat(Cli.run("explore", "--json", crossed.toString()).out()).contains("\"waiting\": [{");
    assertThat(Cli.run("explore", ordered.toString()).out()).contains("no deadlock");
  }

  private static String example(String name) {
    return Cli.ROOT.resolve("sample-disks/examples/" + name + ".cpas").toString();
  }
}
