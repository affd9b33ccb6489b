package edison.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.app.io.Streams;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunTest {
  @TempDir private Path folder;

  private String program(String statements) throws IOException {
    String text =
        "proc main(proc write(c: char); proc read(var c: char))\nvar c: char\nbegin "
            + statements
            + " end\n";
    return Files.writeString(folder.resolve("my program.edison"), text).toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"core", "pdp11"})
  void aPromptAppearsBeforeTheProgramWaits(String engine) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<String> shownWhenAsked = new ArrayList<>();
    InputStream in =
        new InputStream() {
          @Override
          public int read() {
            throw new AssertionError("input is read in blocks");
          }

          @Override
          public int read(byte[] buffer, int offset, int length) {
            shownWhenAsked.add(out.toString(UTF_8));
            buffer[offset] = 'k';
            return 1;
          }
        };

    int status =
        Commands.execute(
            new Streams(in, out, System.err),
            "run",
            "--engine",
            engine,
            program("write('?'); read(c); write(c)"));

    assertThat(status).isZero();
    assertThat(shownWhenAsked).containsExactly("?");
    assertThat(out.toString(UTF_8)).isEqualTo("?k");
  }

  @ParameterizedTest
  @ValueSource(strings = {"core", "pdp11"})
  void aClosedPipeEndsTheRunQuietly(String engine) throws IOException {
    OutputStream closed =
        new OutputStream() {
          @Override
          public void write(int character) throws IOException {
            throw new IOException("Broken pipe");
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Streams streams =
        new Streams(InputStream.nullInputStream(), closed, new PrintStream(err, true, UTF_8));

    int status =
        Commands.execute(
            streams, "run", "--engine", engine, program("while true do write('y') end"));

    assertThat(status).isZero();
    assertThat(err.size()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "core, skip, 0",
    "core, while true do skip end, 5",
    "pdp11, skip, 0",
    "pdp11, while true do skip end, 5"
  })
  void theLimitStopsOnlyARunaway(String engine, String statement, int status) throws IOException {
    Cli.Result result = Cli.run("run", "--engine", engine, "--limit", "100000", program(statement));

    assertThat(result.status()).as(result.err()).isEqualTo(status);
  }

  @Test
  void aDeepRecursionListsTheCallsAtBothEnds() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("deep.edison"), "proc main\nproc down\nbegin down end\nbegin down end");

    Cli.Result result = Cli.run("run", file.toString());

    assertThat(result.status()).isEqualTo(3);
    assertThat(result.firstMessage()).startsWith(file + ":2: variable limit exceeded");
    assertThat(result.err()).hasLineCount(18).contains("more calls").endsWith("line 4 in main\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "disassemble"})
  void anObjectFileThatIsNotWholeIsRefusedWithTheReason(String command) throws IOException {
    Path code = folder.resolve("p.code");
    Cli.run("compile", program("write('a')"), "-o", code.toString());
    byte[] whole = Files.readAllBytes(code);
    byte[] damaged = whole.clone();
    damaged[13] = 0;

    assertThat(Cli.run(command, code.toString()).status()).isZero();
    assertRefused(command, code, Arrays.copyOf(whole, whole.length - 2), "truncated object file");
    assertRefused(command, code, damaged, "at byte 12");
    assertRefused(command, code, "proc main".getBytes(UTF_8), "not an object file");
    assertRefused(command, code, new byte[0], "it is empty");
  }

  private static void assertRefused(String command, Path file, byte[] content, String reason)
      throws IOException {
    Cli.Result result = Cli.run(command, Files.write(file, content).toString());

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).hasLineCount(1).contains(file.toString(), reason);
  }

  @Test
  void aListingShowsEachLineBeforeItsCode() throws IOException {
    String file = program("c := 'a'");

    assertThat(Cli.run("disassemble", file).out())
        .containsSubsequence("; 3: begin c := 'a' end", "localvar", "elemassign");
    assertThat(Cli.run("disassemble", "--registers", file).out())
        .containsSubsequence("; 3: ", "r5 := 97");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run",
        "run --limit 0 x",
        "run --engine vax x",
        "run --poll --seed 1 x",
        "run no-such-file",
        "run ."
      })
  void wrongUsageGetsAShortMessage(String line) {
    Cli.Result result = Cli.run(line.split(" ", -1));

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err())
        .startsWith("edison: ")
        .hasLineCount(result.err().contains("--help") ? 2 : 1);
  }

  @Test
  void helpAndVersionGoToStandardOutput() {
    assertThat(Cli.run("--help").out()).contains("run", "explore", "Exit statuses");
    assertThat(Cli.run("--version").out()).startsWith("Edison Workbench ");
  }
}
