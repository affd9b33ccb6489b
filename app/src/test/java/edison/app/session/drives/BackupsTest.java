package edison.app.session.drives;

import static org.assertj.core.api.Assertions.assertThat;

import edison.vm.diskette.Diskette;
import edison.vm.diskette.FileContent;
import edison.vm.diskette.FileName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupsTest {
  @TempDir private Path folder;

  @Test
  void theOldestCopiesOfAnImageGoAndItsNamesakesStay() throws IOException {
    Backups backups = new Backups(folder);
    Path image = folder.resolve("a/work.dsk");
    Path namesake = backups.keep(folder.resolve("b/work.dsk"), state(0));
    Path oldest = backups.keep(image, state(1));
    for (int number = 2; number <= Backups.MOST_PER_IMAGE; number++) {
      backups.keep(image, state(number));
      backups.keep(image, state(number));
    }
    assertThat(oldest).exists();

    Path newest = backups.keep(image, state(0));

    assertThat(oldest).doesNotExist();
    assertThat(namesake).exists();
    assertThat(backups.of(image)).hasSize(Backups.MOST_PER_IMAGE);
    assertThat(backups.of(image).get(0).file()).isEqualTo(newest);
  }

  @Test
  void theFolderIsBoundedAndOtherFilesInItAreLeftAlone() throws IOException {
    Backups backups = new Backups(folder);
    Path stranger = Files.writeString(folder.resolve("mine-1.dsk"), "");
    for (int number = 1; number < Backups.MOST_IN_ALL; number++) {
      Files.writeString(folder.resolve("old-%08x-%d.dsk".formatted(number, number)), "");
    }
    backups.keep(folder.resolve("a/work.dsk"), state(1));
    assertThat(folder.resolve("old-00000001-1.dsk")).exists();

    backups.keep(folder.resolve("a/work.dsk"), state(2));

    assertThat(folder.resolve("old-00000001-1.dsk")).doesNotExist();
    assertThat(folder.resolve("old-00000002-2.dsk")).exists();
    assertThat(stranger).exists();
  }

  private static Diskette state(int number) throws IOException {
    Diskette diskette = Diskette.empty();
    diskette.add(FileName.of("state" + number), FileContent.ofText(""));
    return diskette;
  }
}
