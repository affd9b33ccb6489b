package edison.vm.diskette;

import static edison.vm.diskette.Fixtures.name;
import static edison.vm.diskette.Fixtures.refusal;
import static edison.vm.diskette.Fixtures.threeFiles;
import static edison.vm.diskette.Fixtures.words;
import static org.assertj.core.api.Assertions.assertThat;

import edison.vm.device.Medium;
import edison.vm.diskette.DisketteException.Reason;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The layout of a diskette, its file operations and their limits. */
class DisketteTest {
  private final Diskette diskette = Diskette.empty();

  @Test
  void everyLogicalSectorHasItsOwnPhysicalOne() {
    for (int sector = 0; sector < Geometry.SECTORS; sector++) {
      assertThat(Geometry.logicalSector(Medium.trackOf(sector), Medium.sectorOf(sector)))
          .isEqualTo(sector);
    }
    assertThat(Geometry.offsetOf(Area.KERNEL.firstSector())).isEqualTo(3328);
    assertThat(Geometry.offsetOf(1)).isEqualTo(384);
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 0", "1, 1, 1", "512, 1, 512", "513, 2, 1", "114176, 223, 512"})
  void aLengthIsPagesAndWords(int length, int pages, int lastWords) throws IOException {
    diskette.add(name("f"), words(length, 1));

    assertThat(diskette.entries())
        .containsExactly(
            new CatalogEntry(name("f"), length == 0 ? 0 : 27, pages, lastWords, false));
    assertThat(diskette.read(name("f"))).isEqualTo(words(length, 1));
    assertThat(diskette.check()).isEmpty();
  }

  @Test
  void pagesAreChosenAsIn1982() throws IOException {
    Diskette used = threeFiles();
    assertThat(used.readSector(10)).startsWith((short) 217, (short) 32);

    used.delete(name("b"));
    used.add(name("d"), words(1500, 4));

    assertThat(used.pagesOf(used.find(name("d")).orElseThrow())).containsExactly(30, 31, 33);
  }

  @Test
  void theCatalogStaysSorted() throws IOException {
    for (String name : "b a_ aa a1 a".split(" ", -1)) {
      diskette.add(name(name), words(0, 0));
    }
    diskette.rename(name("a1"), name("z"));

    assertThat(diskette.entries())
        .map(entry -> entry.name().toString())
        .containsExactly("a", "a_", "aa", "b", "z");
  }

  @Test
  void theCatalogHolds47Files() throws IOException {
    for (int i = 0; i < 47; i++) {
      diskette.add(name("f" + i), words(1, i));
    }
    diskette.write(name("f0"), words(600, 0));

    DisketteException refusal = refusal(() -> diskette.add(name("more"), words(0, 0)));
    assertThat(refusal.reason()).isEqualTo(Reason.CATALOG_FULL);
    assertThat(refusal).hasMessageContaining("47 files");
  }

  @Test
  void aFileThatDoesNotFitLeavesTheOldOne() throws IOException {
    Diskette used = threeFiles();
    byte[] before = used.toRawImage();

    assertThat(refusal(() -> used.write(name("a"), words(220 * 512 + 1, 1))))
        .hasMessage("the diskette is full: a needs 221 pages, with 220 of 223 free");
    assertThat(used.toRawImage()).isEqualTo(before);

    used.write(name("a"), words(220 * 512, 1));
    assertThat(used.freePages()).isZero();
  }

  @Test
  void aShortImageIsReadAsIfZerosFollowed() throws IOException {
    byte[] image = threeFiles().toRawImage();

    assertThat(Diskette.fromImage(Arrays.copyOf(image, 10 * 26 * 128 + 70)).toRawImage())
        .isEqualTo(image);
  }

  @Test
  void aDisketteOfZerosIsNotFormatted() throws IOException {
    Diskette blank = Diskette.fromImage(new byte[Geometry.IMAGE_BYTES]);

    assertThat(blank.entries()).isEmpty();
    assertThat(refusal(() -> blank.add(name("a"), words(0, 0))).reason())
        .isEqualTo(Reason.NOT_FORMATTED);
  }

  @Test
  void kernelAndSystemMustFitTheirAreas() throws IOException {
    diskette.writeKernel(words(4096, 1));
    diskette.writeSystem(name("system"), words(8180, 2));

    assertThat(diskette.readSector(90)).startsWith(name("system").words());
    assertThat(diskette.readSector(217)[63]).isEqualTo(words(8180, 2).words()[8179]);
    assertThat(refusal(() -> diskette.writeKernel(words(4097, 1)))).hasMessageContaining("8192");
    assertThat(refusal(() -> diskette.writeSystem(name("system"), words(8181, 2))))
        .hasMessageContaining("16360");
  }
}
