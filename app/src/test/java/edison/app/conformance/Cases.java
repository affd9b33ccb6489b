package edison.app.conformance;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import edison.app.Cli;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Finds the recorded cases and the files that go with them. */
final class Cases {
  private Cases() {}

  static List<Path> in(String folder, String ending) {
    try (Stream<Path> files = Files.list(Cli.CONFORMANCE.resolve(folder))) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }

  static Path sibling(Path file, String ending) {
    String name = file.getFileName().toString();
    return file.resolveSibling(name.substring(0, name.lastIndexOf('.')) + ending);
  }

  /** The text of the case's file with another ending; empty if there is none. */
  static String beside(Path file, String ending) throws IOException {
    Path other = sibling(file, ending);
    return Files.exists(other) ? Files.readString(other, ISO_8859_1) : "";
  }
}
