package edison.app.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options that the launchers and the installers share, with a user's own beside them. */
class JvmOptionsTest {
  @Test
  void byThemselvesTheyGiveTheSerialCollectorAndBothCompilers() throws Exception {
    assertThat(flags("JDK_JAVA_OPTIONS", ""))
        .containsPattern(" UseSerialGC += true")
        .containsPattern(" TieredStopAtLevel += 4")
        .containsPattern(" CompilationMode += default")
        .containsPattern(" ProfileInterpreter += true");
  }

  @ParameterizedTest
  @CsvSource({"JDK_JAVA_OPTIONS, UseG1GC", "JAVA_TOOL_OPTIONS, UseParallelGC"})
  void aUserMayChooseASmallHeapAndAnotherCollector(String variable, String collector)
      throws Exception {
    assertThat(flags(variable, "-Xmx32m -XX:+" + collector))
        .containsPattern(" MaxHeapSize += 33554432")
        .containsPattern(" " + collector + " += true");
  }

  private static String flags(String variable, String options)
      throws IOException, InterruptedException {
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "@" + Cli.ROOT.resolve("app/src/main/launcher/jvm.options"),
            "-XX:+PrintFlagsFinal",
            "-version");
    java.environment().remove("JAVA_TOOL_OPTIONS");
    java.environment().put(variable, options);
    Process process = java.redirectErrorStream(true).start();
    String flags = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(flags).isZero();
    return flags;
  }
}
