package edison.app.occam;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.disks.SampleDisks;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OccamProgramsTest {
  private static final Pattern WRITES = Pattern.compile("-- writes: (.*)");
  private static final Pattern FAILS = Pattern.compile("-- fails: (.*)");

  /** Blank lines part the programs. Comments say what each writes, and where it fails. */
  static List<String> programs() throws IOException {
    String all = Files.readString(Cli.ROOT.resolve("app/src/test/resources/occam/programs.txt"));
    return List.of(all.split("\n\n"));
  }

  @ParameterizedTest
  @MethodSource("programs")
  void behavesAsItsCommentsSay(String program) throws IOException {
    Cli.Result result = Runs.run(program, "k\377", "--limit=100000000");
    Matcher writes = WRITES.matcher(program);
    assertThat(result.out()).as(result.err()).isEqualTo(writes.find() ? writes.group(1) : "");
    Matcher fails = FAILS.matcher(program);
    if (fails.find()) {
      long line = program.substring(0, fails.end()).lines().count();
      assertThat(result.err()).startsWith(":" + line + ": " + fails.group(1));
    } else {
      assertThat(result.status()).as(result.err()).isZero();
    }
  }

  @Test
  void acceptsTextAsEditorsSaveIt() throws IOException {
    String text = "\uFEFFSEQ -- gr\u00fc\u00df\r\n\t\r\n  screen !\t'a'  \r\n  screen ! 'b'";
    assertThat(Runs.run(text, "").out()).isEqualTo("ab");
  }

  @Test
  void theBufferPassesItsItemsInOrderAndHoldsAtMostThree() throws IOException {
    List<String> events = example("buffer").stream().map(String::strip).toList();
    assertThat(events).hasSize(16);
    for (char item = 'a'; item <= 'h'; item++) {
      assertThat(events).containsSubsequence("put " + item, "got " + item);
      if (item + 3 <= 'h') {
        assertThat(events).containsSubsequence("got " + item, "put " + (char) (item + 3));
      }
    }
    assertThat(events.stream().filter(event -> event.startsWith("got")).toList()).isSorted();
  }

  @Test
  void everyPhilosopherEats() throws IOException {
    assertThat(example("philosophers"))
        .containsExactlyInAnyOrder("1 eats", "2 eats", "3 eats", "4 eats", "5 eats");
  }

  @Test
  void theSieveFindsThePrimes() throws IOException {
    assertThat(example("sieve")).containsExactly("2", "3", "5", "7", "11", "13", "17", "19", "23");
  }

  private static List<String> example(String name) throws IOException {
    Cli.Result result = Runs.run(SampleDisks.exampleText(name + ".occ"), "");
    assertThat(result.status()).as(result.err()).isZero();
    return result.out().lines().toList();
  }
}
