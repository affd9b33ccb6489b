package edison.app.concurrentpascal;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lantern is a batch system of the size and in the manner of those of 1975. */
class LanternTest {
  private static final Path LANTERN =
      Cli.ROOT.resolve("app/src/test/resources/concurrent-pascal/lantern");
  private static final int DISK_PAGE = 512;

  private List<String> lines;
  private String stored;

  /** A text on a disk ended in EM, and NULs filled its last page. */
  @BeforeEach
  void store(@TempDir Path folder) throws IOException {
    lines = Files.readAllLines(LANTERN.resolve("lantern.cpas"));
    String text = String.join("\n", lines) + "\n\u0019";
    String pages = text + "\0".repeat(DISK_PAGE - text.length() % DISK_PAGE);
    stored = Files.writeString(folder.resolve("lantern.cpas"), pages).toString();
  }

  @Test
  void passesTheChecker() {
    assertThat(lines).hasSizeGreaterThan(1300);
    assertThat(Cli.run("check", stored)).isEqualTo(new Cli.Result(0, "", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--limit=100000000", "--seed=1", "--seed=2"})
  void printsTheSamePaperUnderAnySchedule(String option) throws IOException {
    String cards = Files.readString(LANTERN.resolve("batch.cards"));
    String paper = Files.readString(LANTERN.resolve("batch.paper"));

    Cli.Result result = Cli.runWithInput(cards, "run", option, stored);

    assertThat(result.status()).isZero();
    assertThat(result.out()).isEqualTo(paper);
    assertThat(result.err())
        .startsWith(stored + ": note: the run has ended with 3 processes left waiting");
  }

  @Test
  void getsAsFarAsTheCallOfASequentialProgram() {
    Cli.Result result = Cli.runWithInput("/JOB\n/LOAD P\n0\n/RUN P\n/HALT\n", "run", stored);

    int call = 1 + lines.indexOf("        APPLICATION(PARAMETER, PROGRAMTEXT);");
    assertThat(result.firstMessage()).startsWith(stored + ":" + call + ": invalid program call");
    assertThat(result.status()).isEqualTo(3);
  }
}
