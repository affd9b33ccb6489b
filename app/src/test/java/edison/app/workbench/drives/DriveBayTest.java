package edison.app.workbench.drives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edison.vm.device.Medium;
import edison.vm.diskette.Area;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.FileContent;
import edison.vm.diskette.FileName;
import edison.vm.diskette.Geometry;
import edison.vm.diskette.ImageFile;
import edison.vm.diskette.MemoryMedium;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The test plays a machine that does as it likes, sector by sector. */
class DriveBayTest {
  private static final int CATALOG_END = Area.KERNEL.firstSector();

  @TempDir private Path folder;
  private Rig rig;
  private Path image;
  private Medium drive;

  @BeforeEach
  void insert() throws IOException {
    rig = new Rig(folder);
    image = Rig.image(folder, "work.dsk", Diskette.empty());
    rig.bay.insert(1, image);
    drive = rig.connect().drive(1).medium().orElseThrow();
  }

  @AfterEach
  void eject() throws IOException {
    rig.close();
  }

  @Test
  void anOldCatalogIsKeptOffTheDisketteUntilAllOfTheNewOneHasBeenRead() throws IOException {
    read(0, CATALOG_END);
    rig.text(image, "outside").write("saved");

    assertThatThrownBy(() -> write(holding("inside"), 0, CATALOG_END))
        .isInstanceOf(IOException.class);
    assertThatThrownBy(() -> read(300, 301)).hasMessageContaining("has been changed");
    read(0, CATALOG_END - 1);
    assertThat(drive.isWriteProtected()).isTrue();
    read(CATALOG_END - 1, CATALOG_END);
    assertThat(drive.isWriteProtected()).isFalse();
    assertThat(Rig.names(ImageFile.read(image))).containsExactly("outside");
  }

  @Test
  void theCatalogOfOneDisketteIsNotWrittenOnTheNext() throws IOException {
    read(0, CATALOG_END);
    rig.bay.insert(1, Rig.image(folder, "other.dsk", holding("precious")));
    assertThat(drive.isWriteProtected()).isTrue();
  }

  @Test
  void aWholeCatalogIsSavedAndShownAtOnceButNeverHalfOfOne() throws IOException {
    Diskette written = holding("inside");
    write(written, CATALOG_END, Geometry.SECTORS);
    write(written, 0, CATALOG_END - 1);
    assertThat(shown()).isEmpty();
    assertThat(Rig.names(ImageFile.read(image))).isEmpty();

    write(written, CATALOG_END - 1, CATALOG_END);

    assertThat(shown()).containsExactly("inside");
    assertThat(ImageFile.read(image).toRawImage()).isEqualTo(written.toRawImage());
  }

  @Test
  void aMachineThatIsCutOffLeavesNoTraceAndCannotWriteAgain() throws IOException {
    write(holding("inside"), 0, Area.CATALOG.firstSector());

    rig.connect();
    rig.text(image, "outside").write("saved");

    assertThat(ImageFile.read(image).check()).isEmpty();
    assertThat(shown()).containsExactly("outside");
    read(0, CATALOG_END);
    assertThat(drive.isWriteProtected()).isTrue();
  }

  @Test
  void whatCannotBeSavedIsReportedAndRescued() throws IOException {
    Files.write(image, holding("foreign").toRawImage());
    write(holding("inside"), 0, CATALOG_END);
    rig.bay.eject(1);

    assertThat(rig.troubles).hasSize(2).allMatch(it -> it.contains("another program has changed"));
    assertThat(Rig.names(ImageFile.read(image))).containsExactly("foreign");
    assertThat(Rig.names(ImageFile.read(folder.resolve("work-rescued.dsk"))))
        .containsExactly("inside");
  }

  @Test
  void aTextThatIsCutOffDoesNotOpenAsIfItWereWhole() throws IOException {
    Diskette diskette = Diskette.empty();
    diskette.add(FileName.of("long"), FileContent.ofText("line\n".repeat(8000)));
    Path cut = Files.write(folder.resolve("cut.dsk"), Arrays.copyOf(diskette.toRawImage(), 60_000));

    assertThatThrownBy(rig.text(cut, "long")::read).hasMessageContaining("what is left of long");
  }

  @Test
  void aTextIsNotSavedOverAChangeThatTheEditorHasNotSeen() throws IOException {
    DisketteText text = rig.text(image, "notes");
    text.write("first");
    long stamp = text.stamp();
    rig.text(image, "notes").write("second");

    assertThatThrownBy(() -> text.write("third")).hasMessageContaining("has just been changed");
    assertThat(text.stamp()).isNotEqualTo(stamp);
    text.write("third");
    assertThat(text.read()).isEqualTo("third");
  }

  @Test
  void aTextFollowsItsDisketteOutOfTheDriveAndNotTheDrive() throws IOException {
    DisketteText text = rig.text(image, "notes");
    rig.bay.insert(1, Rig.image(folder, "other.dsk", Diskette.empty()));

    text.write("kept");

    assertThat(shown()).isEmpty();
    assertThat(DisketteText.at(rig.bay, text.location()).orElseThrow().read()).isEqualTo("kept");
    assertThat(DisketteText.at(rig.bay, image.toString())).isEmpty();
  }

  @Test
  void writeProtectionHoldsAgainstWindowAndMachine() throws IOException {
    rig.bay.setWriteProtected(1, true);
    assertThat(drive.isWriteProtected()).isTrue();
    assertThatThrownBy(() -> rig.text(image, "notes").write(""))
        .hasMessageContaining("write-protected");
  }

  @Test
  void anImageCannotBeInBothDrives() {
    assertThatThrownBy(() -> rig.bay.insert(0, folder.resolve(".").resolve("work.dsk")))
        .hasMessage("it is already in drive 1");
  }

  private List<String> shown() {
    rig.machine.nextSnapshot().join();
    return Rig.names(rig.bay.loaded(1).orElseThrow().diskette());
  }

  private static Diskette holding(String name) throws IOException {
    Diskette diskette = Diskette.empty();
    diskette.add(FileName.of(name), FileContent.ofText(name));
    return diskette;
  }

  private void read(int first, int end) throws IOException {
    transfer(drive, new MemoryMedium(Diskette.empty()), first, end);
  }

  private void write(Diskette source, int first, int end) throws IOException {
    transfer(new MemoryMedium(source), drive, first, end);
  }

  private void transfer(Medium from, Medium to, int first, int end) throws IOException {
    rig.machine.interject(
        aside -> {
          byte[] buffer = new byte[Medium.SECTOR_BYTES];
          for (int sector = first; sector < end; sector++) {
            from.read(Medium.trackOf(sector), Medium.sectorOf(sector), buffer);
            to.write(Medium.trackOf(sector), Medium.sectorOf(sector), buffer);
          }
          return true;
        });
  }
}
