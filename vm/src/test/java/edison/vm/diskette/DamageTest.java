package edison.vm.diskette;

import static edison.vm.diskette.Fixtures.name;
import static edison.vm.diskette.Fixtures.refusal;
import static edison.vm.diskette.Fixtures.setLink;
import static edison.vm.diskette.Fixtures.setWord;
import static edison.vm.diskette.Fixtures.threeFiles;
import static edison.vm.diskette.Fixtures.words;
import static org.assertj.core.api.Assertions.assertThat;

import edison.vm.diskette.DisketteException.Reason;
import edison.vm.diskette.Finding.Kind;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Finding and mending damage. The diskette has a in pages 27-29, b in 30-31 and c in 32. */
class DamageTest {
  @ParameterizedTest
  @CsvSource({
    "MAP, 29, 27, LOOPED_CHAIN",
    "MAP, 30, 28, LOOPED_CHAIN",
    "MAP, 29, 0, SHORT_CHAIN",
    "MAP, 28, 9000, SHORT_CHAIN",
    "MAP, 30, 100, LONG_CHAIN",
    "MAP, 29, 31, SHARED_PAGES",
    "MAP, 0, 218, WRONG_FREE_COUNT",
    "MAP, 1, 0, WRONG_SEARCH_START",
    "MAP, 5, 32767, RESERVED_PAGES_FREE",
    "MAP, 200, 0, LOST_PAGES",
    "CATALOG, 0, 48, WRONG_FILE_COUNT",
    "CATALOG, 17, 97, DUPLICATE_NAME",
    "CATALOG, 15, 513, IMPOSSIBLE_LENGTH",
    "CATALOG, 14, -1, IMPOSSIBLE_LENGTH"
  })
  void oneWrongWordIsFoundAndMended(Area area, int index, int value, Kind kind) throws IOException {
    Diskette diskette = threeFiles();
    setWord(diskette, area, index, value);
    Diskette reread = Diskette.fromImage(diskette.toRawImage());

    assertThat(reread.check()).map(Finding::kind).contains(kind);
    assertThat(reread.read(name("c"))).isEqualTo(words(5, 3));
    Diskette mended = reread.repair().diskette();
    assertThat(mended.check()).isEmpty();
    assertThat(mended.entries()).hasSize(3);
    assertThat(reread.toRawImage()).isEqualTo(diskette.toRawImage());
  }

  @Test
  void repairKeepsWhatIsLeftOfAFile() throws IOException {
    Diskette diskette = threeFiles();
    setLink(diskette, 28, 0);
    Repair repair = diskette.repair();

    assertThat(refusal(() -> diskette.read(name("a"))).reason()).isEqualTo(Reason.DAMAGED);
    assertThat(repair.diskette().read(name("a")).words())
        .isEqualTo(Arrays.copyOf(words(1100, 1).words(), 1024));
    assertThat(repair.changes()).containsExactly("a: now 1024 words, not 1100");
  }

  @Test
  void aDamagedDisketteCannotBeChanged() throws IOException {
    Diskette diskette = threeFiles();
    setLink(diskette, 28, 31);

    assertThat(refusal(() -> diskette.delete(name("a"))).reason()).isEqualTo(Reason.DAMAGED);
  }

  @Test
  void lostPagesAreNoDamage() throws IOException {
    Diskette diskette = threeFiles();
    setWord(diskette, Area.CATALOG, 0, 2);
    diskette.add(name("d"), words(1, 4));

    assertThat(diskette.check()).singleElement().matches(finding -> !finding.isDamage());
    assertThat(diskette.repair().diskette().freePages()).isEqualTo(diskette.freePages() + 1);
  }

  @Property(tries = 300, seed = "1982")
  void anyDamageIsMendedAndReadableFilesSurvive(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Diskette diskette = threeFiles();
    diskette.add(name("d"), words(random.nextBoolean() ? 700 : 217 * 512, 4));
    for (int blows = 1 + random.nextInt(8); blows > 0; blows--) {
      int value = random.nextBoolean() ? random.nextInt(40) : random.nextInt();
      setWord(diskette, random.nextBoolean() ? Area.MAP : Area.CATALOG, random.nextInt(66), value);
    }
    Diskette mended = diskette.repair().diskette();

    assertThat(mended.check()).isEmpty();
    for (CatalogEntry entry : diskette.entries()) {
      if (diskette.check().stream().noneMatch(finding -> finding.files().contains(entry.name()))) {
        assertThat(mended.read(entry.name())).isEqualTo(diskette.read(entry.name()));
      }
    }
  }
}
