package edison.installer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The {@code .dmg} for macOS. */
final class MacImage {
  private MacImage() {}

  static void write(Build build) throws IOException {
    Path icon = Files.write(build.work().resolve("edison.icns"), IconFiles.icns());
    Jpackage.ofDesktopApplication("dmg", icon, build)
        .with(Jpackage.associations(build))
        .with("--dest", build.dist())
        .with("--mac-package-identifier", "edison.workbench")
        .with("--mac-package-name", "Edison")
        .with("--mac-app-category", "education")
        .run();
  }
}
