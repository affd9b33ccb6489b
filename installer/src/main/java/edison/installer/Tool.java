package edison.installer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The command line of another program. */
final class Tool {
  private final List<String> words = new ArrayList<>();

  Tool(String program) {
    words.add(program);
  }

  /** A tool of the JDK that runs the build. */
  static Tool ofJdk(String name) {
    return in(Path.of(System.getProperty("java.home")), name);
  }

  static Tool in(Path javaHome, String name) {
    return new Tool(javaHome.resolve("bin").resolve(name).toString());
  }

  Tool with(String... arguments) {
    Collections.addAll(words, arguments);
    return this;
  }

  Tool with(String option, Path path) {
    return with(option, path.toString());
  }

  void run() throws IOException {
    run(new ProcessBuilder().inheritIO());
  }

  /** Runs in the folder and with the streams that have been set up. */
  void run(ProcessBuilder surroundings) throws IOException {
    Process process = surroundings.command(words).start();
    int status = process.onExit().join().exitValue();
    if (status != 0) {
      throw new IOException("status " + status + " from " + String.join(" ", words));
    }
  }
}
