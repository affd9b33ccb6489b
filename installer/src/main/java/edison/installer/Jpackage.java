package edison.installer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The options of jpackage that the three systems have in common. */
final class Jpackage {
  private Jpackage() {}

  static Tool named(String name, String type, Build build) {
    return Tool.ofJdk("jpackage")
        .with("--name", name, "--type", type, "--app-version", build.version())
        .with("--vendor", Build.TITLE, "--description", Build.SUMMARY);
  }

  /** Packs the runtime and the payload. */
  static Tool ofApplication(String name, String type, Build build) {
    return named(name, type, build)
        .with("--runtime-image", build.runtime())
        .with("--module", SingleModule.ENTRY)
        .with("--input", build.payload());
  }

  /** An application whose main launcher opens the window, with a second one for the terminal. */
  static Tool ofDesktopApplication(String type, Path icon, Build build) throws IOException {
    Path console =
        Files.writeString(build.work().resolve("console.properties"), "win-console=true\n");
    return ofApplication(Build.TITLE, type, build)
        .with("--icon", icon)
        .with("--add-launcher", Build.COMMAND + "=" + console);
  }

  /** The options that have the workbench open our texts. Each names a file, for one ending. */
  static String[] associations(Build build) throws IOException {
    List<String> options = new ArrayList<>();
    for (FileType type : FileType.all()) {
      String extension = type.ending().substring(1);
      String properties =
          "extension=%s\nmime-type=%s\ndescription=%s\n"
              .formatted(extension, type.mimeType(), type.description());
      options.add("--file-associations");
      options.add(
          Files.writeString(build.work().resolve(extension + ".properties"), properties)
              .toString());
    }
    return options.toArray(String[]::new);
  }
}
