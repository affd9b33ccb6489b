package edison.disks.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import edison.disks.SampleDisks;
import edison.vm.diskette.CatalogEntry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildDisksTest {
  @TempDir Path folder;

  @Test
  void anotherBuildGivesTheSameSoundDiskettes() throws IOException {
    BuildDisks.build(Path.of(System.getProperty("edison.root"), "sample-disks")).writeTo(folder);

    assertThat(SampleDisks.names()).startsWith("system", "examples").contains("sources1");
    for (String name : SampleDisks.names()) {
      assertThat(SampleDisks.diskette(name).check()).isEmpty();
      assertThat(folder.resolve(name + ".dsk"))
          .hasBinaryContent(SampleDisks.diskette(name).toRawImage());
    }
  }

  @Test
  void theSystemsFilesAreProtectedAndTheExamplesLeaveRoom() {
    assertThat(SampleDisks.system().entries()).isNotEmpty().allMatch(CatalogEntry::isProtected);
    assertThat(SampleDisks.examples().freePages()).isGreaterThanOrEqualTo(24);
  }

  @Test
  void aMistakeIsReportedInThePartThatHoldsIt() throws IOException {
    write("body", "begin\n  missing\nend");
    WholeText text = new WholeText(write("main", "proc main\n\"include body\"\n"), folder);

    assertThatIOException().isThrownBy(text::compile).withMessageContaining("body.edison:2:3");
  }

  @Test
  void aPartMustExistAndNotIncludeItself() throws IOException {
    Path lacking = write("lacking", "\n\"include absent\"");
    Path looping = write("looping", "\"include looping\"");

    assertThatIOException()
        .isThrownBy(() -> new WholeText(lacking, folder))
        .withMessageContaining("lacking.edison:2: there is no part");
    assertThatIOException()
        .isThrownBy(() -> new WholeText(looping, folder))
        .withMessageContaining("includes itself");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name + ".edison"), text);
  }
}
