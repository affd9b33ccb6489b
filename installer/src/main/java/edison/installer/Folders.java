package edison.installer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Work on whole trees of files. */
final class Folders {
  private Folders() {}

  /** Leaves an empty folder, whatever was there. */
  static Path renew(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> paths = Files.walk(folder)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          // Windows does not delete a read-only file, and class archives are read-only.
          path.toFile().setWritable(true);
          Files.delete(path);
        }
      }
    }
    return Files.createDirectories(folder);
  }

  static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.filter(Files::isRegularFile).sorted().toList();
    }
  }

  static void copy(Path from, Path to) throws IOException {
    for (Path file : filesIn(from)) {
      write(to.resolve(from.relativize(file)), Files.readAllBytes(file));
    }
  }

  /** Writes a file, and the folders that lead to it. */
  static Path write(Path file, byte[] content) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.write(file, content);
  }
}
