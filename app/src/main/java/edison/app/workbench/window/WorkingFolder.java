package edison.app.workbench.window;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Where a user's files belong until they have opened one. */
final class WorkingFolder {
  private WorkingFolder() {}

  static Path ofThisProcess() {
    Stream<Path> system =
        Stream.of("ProgramFiles", "ProgramFiles(x86)", "SystemRoot")
            .map(System::getenv)
            .filter(Objects::nonNull)
            .map(Path::of);
    Stream<Path> installation =
        Stream.ofNullable(System.getProperty("jpackage.app-path"))
            .map(launcher -> Path.of(launcher).getParent());
    return choose(
        Path.of("").toAbsolutePath(),
        Path.of(System.getProperty("user.home")),
        Stream.concat(system, installation).filter(Objects::nonNull).toList());
  }

  /**
   * The current folder, if a shell may have chosen it. A start from an icon leaves it among the
   * programs on Windows, and at the root on macOS.
   */
  static Path choose(Path current, Path home, List<Path> programFolders) {
    if (current.getParent() != null
        && programFolders.stream().noneMatch(current::startsWith)
        && Files.isWritable(current)) {
      return current;
    }
    Path documents = home.resolve("Documents");
    return Files.isDirectory(documents) ? documents : home;
  }
}
