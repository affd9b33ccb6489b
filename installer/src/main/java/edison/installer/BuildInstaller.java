package edison.installer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Fills {@code installer/target/dist} for the system that it runs on. */
public final class BuildInstaller {
  private BuildInstaller() {}

  /** Takes the top of the checkout and the version. */
  public static void main(String[] arguments) throws IOException {
    Build build = new Build(Path.of(arguments[0]).toRealPath(), arguments[1]);
    Folders.renew(build.work());
    Folders.renew(build.dist());

    Files.copy(build.jar(), build.dist().resolve(build.fileStem() + ".jar"));
    Payload.write(build);
    JavaRuntime.link(build);

    String system = System.getProperty("os.name");
    if (system.startsWith("Windows")) {
      WindowsInstaller.write(build);
    } else if (system.startsWith("Mac")) {
      MacImage.write(build);
    } else {
      LinuxPackages.write(build);
    }
    for (Path result : Folders.filesIn(build.dist())) {
      System.out.printf("%s: %.1f MB%n", result, Files.size(result) / 1e6);
    }
  }
}
