package edison.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.app.Main;
import edison.app.io.Streams;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults are planted in standard output, which every command reaches from deep inside. */
class FaultTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"run", "run --engine pdp11", "explore", "check --json", "--version"})
  void aFaultOfTheProductIsOneLineWithStatus70(String command) throws IOException {
    Cli.Result result =
        withFault(
            command,
            () -> {
              throw new IllegalStateException("two\nlines");
            });

    assertThat(result.status()).isEqualTo(70);
    assertThat(result.err())
        .hasLineCount(1)
        .startsWith("edison: internal error: ")
        .contains("IllegalStateException: two lines at FaultTest.java:");
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "run --seed 1", "explore", "disassemble"})
  void lackOfMemoryIsALimit(String command) throws IOException {
    Cli.Result result =
        withFault(
            command,
            () -> {
              throw new CompletionException(new OutOfMemoryError());
            });

    assertThat(result.status()).isEqualTo(5);
    assertThat(result.err()).hasLineCount(1).startsWith("edison: limit reached: out of memory");
  }

  @Test
  void anErrorIsAFaultToo() throws IOException {
    Cli.Result result =
        withFault(
            "run",
            () -> {
              throw new StackOverflowError();
            });

    assertThat(result.status()).isEqualTo(70);
    assertThat(result.err()).hasLineCount(1).contains("StackOverflowError");
  }

  @Test
  @Timeout(120)
  void aFaultInAnotherThreadEndsACommandThatWouldRunForEver() throws Exception {
    Path endless = folder.resolve("endless.edison");
    Files.writeString(endless, "proc p var i: int begin while true do i := 1 end end");
    Process process = run(WithFailingThread.class, endless);
    try {
      assertThat(process.waitFor()).isEqualTo(70);
      assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
          .hasLineCount(1)
          .contains("internal error", "planted");
    } finally {
      process.destroyForcibly();
    }
  }

  @ParameterizedTest
  @CsvSource({"2000, 0", "30000, 5"})
  @Timeout(120)
  void aProgramIsLoadedOnlyIfItFitsJavasMemory(int components, int status) throws Exception {
    Path wide = Files.writeString(folder.resolve("p.occ"), "PAR\n" + "  SKIP\n".repeat(components));
    Process process = run(Main.class, wide);
    String shown = new String(process.getInputStream().readAllBytes(), UTF_8);

    assertThat(process.waitFor()).isEqualTo(status);
    assertThat(shown.contains("limit reached: out of memory")).as(shown).isEqualTo(status == 5);
  }

  /** Runs a program in another JVM, with little memory. */
  private static Process run(Class<?> main, Path program) throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx64m",
            "-cp",
            System.getProperty("java.class.path"),
            main.getName(),
            "run",
            program.toString())
        .redirectErrorStream(true)
        .start();
  }

  /** The product, beside a thread that fails as soon as the product has started. */
  static final class WithFailingThread {
    private WithFailingThread() {}

    public static void main(String[] arguments) {
      new Thread(
              () -> {
                while (Thread.getDefaultUncaughtExceptionHandler() == null) {
                  LockSupport.parkNanos(1_000_000);
                }
                throw new IllegalStateException("planted");
              })
          .start();
      Main.main(arguments);
    }
  }

  private Cli.Result withFault(String command, Runnable fault) throws IOException {
    Path program = folder.resolve("p.edison");
    Files.writeString(program, "proc p(proc write(c: char)) begin write('a') end");
    OutputStream out =
        new OutputStream() {
          @Override
          public void write(int value) {
            fault.run();
          }
        };
    var err = new ByteArrayOutputStream();
    var streams =
        new Streams(InputStream.nullInputStream(), out, new PrintStream(err, true, UTF_8));
    int status =
        Commands.execute(streams, (command.replace(' ', '\n') + "\n" + program).split("\n"));
    return new Cli.Result(status, "", err.toString(UTF_8));
  }
}
