package edison.bench.simh;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import edison.app.cli.Commands;
import edison.app.io.Streams;
import edison.disks.SampleDisks;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The system diskette is a true one: a simulator that knows nothing of this project boots it. */
class SystemOnSimhTest {
  private static final String SQUARES =
      """
      var file: stream; n, sum: int; done: bool

      proc put(c: char) begin write(file, c) end

      proc count
      var i: int
      begin i := 0;
        while i < 20 do i := i + 1; when n = 0 do n := i end end
      end

      begin create(1, name('result')); openwrite(file, name('result'));
        sum := 0; n := 0; done := false;
        cobegin 1 do
          while not done do
            when n > 0 do sum := sum + n * n; done := n = 20; n := 0 end
          end
        also 2 do count
        end;
        writeint(put, sum, 1); put(nl); endwrite(file);
        print('p');
        writeline(display, line('summed.'))
      end
      """;

  @TempDir Path folder;

  /** Commands keep copies of diskettes in the data folder, which must not be the user's. */
  @BeforeAll
  static void leaveTheUsersFoldersAlone(@TempDir Path home) {
    System.setProperty("edison.home", home.toString());
  }

  @Test
  void itCompilesAndRunsAProgramThere() throws IOException {
    assumeTrue(SimhSession.isAvailable(), "SIMH is not installed (Debian's package simh)");
    Path system = folder.resolve("the system.dsk");
    Path data = folder.resolve("data.dsk");
    Path text = Files.writeString(folder.resolve("sumtext"), SampleDisks.prefixText() + SQUARES);
    Path setup = folder.resolve("edison.ini");
    succeed("disk", "new", "--system", system.toString());
    succeed("disk", "new", data.toString());
    succeed("disk", "put", data.toString(), text.toString());
    succeed("simh", system.toString(), data.toString(), "-o", setup.toString());

    try (var simh = SimhSession.start(setup, Duration.ofMinutes(2))) {
      simh.await("b if both disks are blank\r");
      simh.press('s');
      simh.await("Command = ");
      simh.enter("compile sumtext sum 1 no");
      assertThat(simh.await("Command = ")).doesNotContain("errors");
      simh.enter("sum");
      assertThat(simh.await("Command = ")).contains("summed").doesNotContain("trap");
      simh.enter("nosuchfile");
      assertThat(simh.await("The Edison system")).contains("unknown", "system line \007", " halt");
      simh.await("blank\r");
      simh.stop();
    }

    assertThat(succeed("disk", "get", data.toString(), "result")).isEqualTo("2870\n");
    succeed("disk", "check", system.toString());
    succeed("disk", "check", data.toString());
  }

  @Test
  void aSessionThatShowsNothingEndsAtItsTimeLimit() throws IOException {
    assumeTrue(SimhSession.isAvailable(), "SIMH is not installed (Debian's package simh)");
    Path endless = Files.writeString(folder.resolve("loop.ini"), "deposit 0 777\ngo 0\nquit\n");

    try (var simh = SimhSession.start(endless, Duration.ofSeconds(1))) {
      assertThatIOException()
          .isThrownBy(() -> simh.await("Command"))
          .withMessageContaining("ended");
    }
  }

  private static String succeed(String... arguments) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var streams =
        new Streams(InputStream.nullInputStream(), out, new PrintStream(err, true, UTF_8));
    int status = Commands.execute(streams, arguments);
    assertThat(status).as(err.toString(UTF_8)).isZero();
    return out.toString(UTF_8);
  }
}
