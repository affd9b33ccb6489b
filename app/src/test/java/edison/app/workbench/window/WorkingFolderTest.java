package edison.app.workbench.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkingFolderTest {
  @Test
  void dialogsNeverStartAmongThePrograms(@TempDir Path home) throws IOException {
    Path installed = Files.createDirectories(home.resolve("Program Files/Edison"));
    Path course = Files.createDirectory(home.resolve("course"));
    List<Path> programs = List.of(installed.getParent());

    assertThat(WorkingFolder.choose(course, home, programs)).isEqualTo(course);
    assertThat(WorkingFolder.choose(home.getRoot(), home, programs)).isEqualTo(home);
    Path documents = Files.createDirectory(home.resolve("Documents"));
    assertThat(WorkingFolder.choose(installed, home, programs)).isEqualTo(documents);
  }
}
