package edison.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Main;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbenchTest {
  @TempDir private Path folder;

  @Test
  void withoutADisplayItPointsToTheBatchCommands() throws IOException, InterruptedException {
    Path messages = folder.resolve("messages");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.awt.headless=true",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName())
            .redirectError(messages.toFile())
            .start();
    assertThat(process.waitFor()).isEqualTo(2);
    assertThat(messages).content().contains("needs a display", "edison run FILE");
  }
}
