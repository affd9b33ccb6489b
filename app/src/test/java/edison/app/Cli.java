package edison.app;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import edison.app.cli.Commands;
import edison.app.io.Action;
import edison.app.io.Streams;
import edison.app.session.report.Refusal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.function.ToIntFunction;

/** Runs the command line inside the test's own JVM. Input and output are a byte to a character. */
public final class Cli {
  /** The top of the checkout. */
  public static final Path ROOT = Path.of(System.getProperty("edison.root")).normalize();

  /** The recorded cases. */
  public static final Path CONFORMANCE = ROOT.resolve("app/src/test/resources/conformance");

  private Cli() {}

  /** What a command left behind. */
  public record Result(int status, String out, String err) {
    public String firstMessage() {
      return err.lines().findFirst().orElse("");
    }
  }

  public static Result run(String... arguments) {
    return runWithInput("", arguments);
  }

  public static Result runWithInput(String input, String... arguments) {
    return capture(input, streams -> Commands.execute(streams, arguments));
  }

  /** Skips the reading of options, which takes longer than a small program does. */
  public static Result perform(Action action) {
    return capture(
        "",
        streams -> {
          try {
            return action.perform(streams).code();
          } catch (Refusal refusal) {
            streams.err().print(refusal.getMessage());
            return refusal.status().code();
          }
        });
  }

  private static Result capture(String input, ToIntFunction<Streams> command) {
    // Commands keep copies of diskettes in the data folder, which must not be the user's.
    if (System.getProperty("edison.home", "").isEmpty()) {
      Path home = ROOT.resolve("app/target/test-homes/" + ProcessHandle.current().pid());
      System.setProperty("edison.home", home.toString());
    }
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var in = new ByteArrayInputStream(input.getBytes(ISO_8859_1));
    var streams = new Streams(in, out, new PrintStream(err, true, UTF_8));
    int status = command.applyAsInt(streams);
    return new Result(status, out.toString(ISO_8859_1), err.toString(UTF_8));
  }
}
