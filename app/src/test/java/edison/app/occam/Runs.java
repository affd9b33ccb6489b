package edison.app.occam;

import edison.app.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs a text from a file that lasts as long as the run. */
final class Runs {
  private Runs() {}

  static Cli.Result run(String program, String input, String... options) throws IOException {
    return execute("run", program, input, options);
  }

  static Cli.Result explore(String program) throws IOException {
    return execute("explore", program, "");
  }

  private static Cli.Result execute(String command, String program, String input, String... options)
      throws IOException {
    Path file = Files.createTempFile("test", ".occ");
    try {
      Files.writeString(file, program);
      List<String> arguments = new ArrayList<>(List.of(command, file.toString()));
      arguments.addAll(List.of(options));
      Cli.Result result = Cli.runWithInput(input, arguments.toArray(String[]::new));
      return new Cli.Result(
          result.status(), result.out(), result.err().replace(file.toString(), ""));
    } finally {
      Files.delete(file);
    }
  }
}
