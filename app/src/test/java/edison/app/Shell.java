package edison.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A POSIX shell in a folder, for which {@code edison} is a process of the classes under test. */
public final class Shell {
  private Shell() {}

  /** Standard error joins standard output. */
  public static Process start(Path folder, String script) throws IOException {
    Path bin = Files.createDirectories(folder.resolve("bin"));
    Path launcher =
        Files.writeString(
            bin.resolve("edison"),
            """
            #!/bin/sh
            exec "$JAVA_HOME/bin/java" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC edison.app.Main "$@"
            """);
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    ProcessBuilder shell = new ProcessBuilder("sh", "-c", script).directory(folder.toFile());
    shell.environment().put("PATH", bin + File.pathSeparator + System.getenv("PATH"));
    shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
    shell.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    shell.environment().put("EDISON_HOME", folder.resolve("home").toString());
    return shell.redirectErrorStream(true).start();
  }
}
