package edison.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainingRunTest {
  private static final int LIMIT = 5;

  /** Nobody sees its messages, and a program with a mistake would train nothing. */
  @Test
  void itsProgramsRun(@TempDir Path folder) throws IOException {
    assertThat(TrainingRun.runCommands(folder)).containsOnly(0, LIMIT).containsOnlyOnce(LIMIT);
  }
}
