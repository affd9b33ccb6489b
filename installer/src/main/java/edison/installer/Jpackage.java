package edison.installer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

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

  /** The file for {@code --file-associations}. */
  static Path associations(Build build) throws IOException {
    return Files.writeString(
        build.work().resolve("texts.properties"),
        """
        extension=edison
        mime-type=text/x-edison
        description=Edison program
        """);
  }
}
