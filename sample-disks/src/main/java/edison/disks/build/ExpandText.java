package edison.disks.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a text of the system to standard output, with the parts that it includes. */
public final class ExpandText {
  private ExpandText() {}

  /** Takes the file and, unless it is in or above the file's folder, the folder of parts. */
  public static void main(String[] arguments) throws IOException {
    if (arguments.length < 1 || arguments.length > 2) {
      throw new BuildException("usage: ExpandText FILE [PARTS_FOLDER]");
    }
    Path file = Path.of(arguments[0]);
    Path parts = arguments.length == 2 ? Path.of(arguments[1]) : partsNear(file);
    System.out.print(new WholeText(file, parts).text());
  }

  private static Path partsNear(Path file) {
    for (Path at = file.toAbsolutePath().getParent(); at != null; at = at.getParent()) {
      if (Files.isDirectory(at.resolve("parts"))) {
        return at.resolve("parts");
      }
    }
    return Path.of("sample-disks", "system", "parts");
  }
}
