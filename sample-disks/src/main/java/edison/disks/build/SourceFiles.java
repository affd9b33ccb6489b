package edison.disks.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Finds the texts of the samples. */
final class SourceFiles {
  private SourceFiles() {}

  /** The files in and below a folder, in an order that is the same on every host. */
  static List<Path> in(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(Files::isRegularFile)
          .filter(file -> file.getFileName().toString().matches("\\w[\\w.-]*"))
          .sorted(Comparator.comparing(file -> nameIn(folder, file)))
          .toList();
    }
  }

  /** A file's path from a folder, with slashes. */
  static String nameIn(Path folder, Path file) {
    return folder.relativize(file).toString().replace('\\', '/');
  }

  static String stemOf(Path file) {
    return file.getFileName().toString().replaceFirst("\\.\\w+$", "");
  }
}
