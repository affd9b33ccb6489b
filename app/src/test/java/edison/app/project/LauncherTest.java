package edison.app.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.app.Cli.Result;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The script {@code edison}, in a small checkout with stand-ins for Maven and Java.
 * .ci/prove-installer tries it with the real ones.
 */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final List<String> SOURCES =
      List.of(
          "pom.xml",
          "app/pom.xml",
          "app/src/main/launcher/jvm.options",
          "vm/src/main/java/Machine.java",
          "sample-disks/system/kernel.alva",
          "sample-disks/examples/hello.edison",
          "docs/guide/language.md");

  /** It pauses so that its files have a later time than the sources, on any file system's clock. */
  private static final String MAVEN =
      """
      echo built >>builds
      sleep 0.1
      mkdir -p app/target
      echo jar >app/target/edison.jar
      sleep 0.1
      eval "${DURING_BUILD:-}"
      """;

  /** It prints the program's arguments, one to a line, if the jar is there. */
  private static final String JAVA =
      """
      case $* in *edison.app.Main*) ;; *) sleep 0.05; exit 1 ;; esac
      until [ "$1" = -cp ]; do shift; done
      [ -f "$2" ] || exit 99
      shift 3
      printf '%s\\n' "$@"
      exit "${STATUS:-0}"
      """;

  private static final String EDISON = "\"my checkout/edison\"";

  @TempDir Path folder;
  private Path checkout;

  @BeforeEach
  void checkOut() throws IOException {
    checkout = folder.resolve("my checkout");
    for (String source : SOURCES) {
      write(checkout.resolve(source), "");
    }
    Files.copy(Cli.ROOT.resolve("edison"), checkout.resolve("edison"), COPY_ATTRIBUTES);
    assertThat(write(folder.resolve("bin/mvn"), "#!/bin/sh\n" + MAVEN).setExecutable(true))
        .isTrue();
    assertThat(write(folder.resolve("bin/java"), "#!/bin/sh\n" + JAVA).setExecutable(true))
        .isTrue();
  }

  @Test
  void buildsOnFirstUseOnly() throws Exception {
    Result first = run(EDISON + " run 'a b' ''");
    Result second = run("STATUS=4 " + EDISON + " check");

    assertThat(first.out()).isEqualTo("run\na b\n\n");
    assertThat(first.err()).startsWith("edison: building");
    assertThat(second).isEqualTo(new Result(4, "check\n", ""));
    assertThat(builds()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"touch pom.xml", "touch docs/guide/language.md", "rm vm/src/main/java/*"})
  void buildsAgainAfterAChange(String change) throws Exception {
    run("cd 'my checkout'; ./edison; " + change + "; sleep 0.05; ./edison; ./edison");

    assertThat(builds()).isEqualTo(2);
  }

  @Test
  void noticesAChangeMadeWhileItBuilds() throws Exception {
    run("DURING_BUILD='touch pom.xml' " + EDISON + "; " + EDISON);

    assertThat(builds()).isEqualTo(2);
  }

  @Test
  void worksThroughLinksFromAnotherFolder() throws Exception {
    Result result =
        run(
            """
            mkdir links elsewhere
            ln -s '../my checkout/edison' links/near
            ln -s "$PWD/links/near" bin/far
            cd elsewhere && far one && ../links/near two
            """);

    assertThat(result.out()).isEqualTo("one\ntwo\n");
  }

  @Test
  void severalAtOnceBuildOnce() throws Exception {
    Result result = run("for n in 1 2 3 4; do " + EDISON + " $n & done; wait");

    assertThat(result.out().lines()).containsExactlyInAnyOrder("1", "2", "3", "4");
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void aFailedBuildIsShownAndTriedAgain() throws Exception {
    Result failed = run("DURING_BUILD='echo disk full; exit 1' " + EDISON + " run");
    Result next = run(EDISON + " run");

    assertThat(failed.status()).isEqualTo(2);
    assertThat(failed.out()).isEmpty();
    assertThat(failed.err()).contains("disk full", "the build failed");
    assertThat(next.out()).isEqualTo("run\n");
    assertThat(builds()).isEqualTo(2);
  }

  @Test
  void takesOverFromALauncherThatWasKilled() throws Exception {
    run("DURING_BUILD='kill -9 \"$(readlink target/launcher.lock)\"' " + EDISON);

    assertThat(run(EDISON + " run").out()).isEqualTo("run\n");
    assertThat(builds()).isEqualTo(2);
  }

  @ParameterizedTest
  @EnabledOnOs(OS.LINUX)
  @ValueSource(strings = {EDISON, "installed/bin/edison"})
  void replacesOnlyALocaleThatHasNoAccentsOrIsNotInstalled(String launcher) throws Exception {
    String java = "#!/bin/sh\necho \"$LC_ALL\"";
    write(folder.resolve("bin/java"), java);
    assertThat(write(folder.resolve("installed/lib/runtime/bin/java"), java).setExecutable(true))
        .isTrue();
    String script = Files.readString(Cli.ROOT.resolve("installer/src/main/linux/edison"));
    assertThat(write(folder.resolve("installed/bin/edison"), script).setExecutable(true)).isTrue();
    String plain = "unset LC_ALL LC_CTYPE; ";

    assertThat(run("LC_ALL=C " + launcher).out()).isEqualTo("C.UTF-8\n");
    assertThat(run(plain + "LANG=xx_XX.UTF-8 " + launcher).out()).isEqualTo("C.UTF-8\n");
    assertThat(run(plain + "LANG=C.UTF-8 LC_TIME=xx_XX " + launcher).out()).isEqualTo("C.UTF-8\n");
    write(folder.resolve("bin/locale"), "#!/bin/sh\necho ISO-8859-1").setExecutable(true);
    assertThat(run("LC_ALL=fr_FR " + launcher).out()).isEqualTo("fr_FR\n");
  }

  @Test
  void saysThatJavaIsMissing() throws Exception {
    Result result = run("JAVA_HOME=nowhere " + EDISON);

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("Java 17 or later is needed");
  }

  private Result run(String script) throws IOException, InterruptedException {
    ProcessBuilder shell = new ProcessBuilder("sh", "-c", script).directory(folder.toFile());
    String path = folder.resolve("bin") + File.pathSeparator + System.getenv("PATH");
    shell.environment().put("PATH", path);
    shell.environment().put("JAVA_HOME", folder.toString());
    Process process = shell.start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Result(process.waitFor(), out, err);
  }

  private int builds() throws IOException {
    return Files.readAllLines(checkout.resolve("builds")).size();
  }

  private static File write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text).toFile();
  }
}
