package edison.app.released;

import edison.app.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The files that the release wrote. */
final class Released {
  static final Path FOLDER = Cli.ROOT.resolve("app/src/test/resources/released");

  private Released() {}

  /** A copy, for whatever may write to the file or lock it. */
  static Path copy(String name, Path folder) throws IOException {
    Path original = FOLDER.resolve(name);
    return Files.copy(original, folder.resolve(original.getFileName()));
  }
}
