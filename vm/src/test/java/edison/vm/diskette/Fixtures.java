package edison.vm.diskette;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.Random;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Diskettes for the tests, and ways to damage them. */
final class Fixtures {
  private Fixtures() {}

  static FileName name(String name) throws DisketteException {
    return FileName.of(name);
  }

  /** Words that differ from page to page and from one seed to another. */
  static FileContent words(int length, int seed) {
    short[] words = new short[length];
    for (int i = 0; i < length; i++) {
      words[i] = (short) (31 * i + 977 * seed + 300);
    }
    return FileContent.ofWords(words);
  }

  /** File a in pages 27 to 29, b in 30 and 31, and c in 32. */
  static Diskette threeFiles() throws DisketteException {
    Diskette diskette = Diskette.empty();
    diskette.add(name("a"), words(1100, 1));
    diskette.add(name("b"), words(1024, 2));
    diskette.add(name("c"), words(5, 3));
    return diskette;
  }

  /** Up to 30 files with gaps between them, and stale data in the unused sectors. */
  static Diskette used(Random random) throws DisketteException {
    Diskette diskette = Diskette.empty();
    for (int sector = 0; sector < Area.MAP.firstSector(); sector++) {
      int stale = random.nextInt(Area.KERNEL.firstSector());
      diskette.writeSector(sector, diskette.readSector(stale));
    }
    for (int writes = random.nextInt(50); writes > 0; writes--) {
      diskette.write(name("f" + random.nextInt(30)), words(random.nextInt(3500), writes));
    }
    return diskette;
  }

  static void setWord(Diskette diskette, Area area, int index, int value) {
    int sector = area.firstSector() + index / Geometry.SECTOR_WORDS;
    short[] words = diskette.readSector(sector);
    words[index % Geometry.SECTOR_WORDS] = (short) value;
    diskette.writeSector(sector, words);
  }

  static void setLink(Diskette diskette, int page, int next) {
    setWord(diskette, Area.MAP, 1 + page, next);
  }

  static DisketteException refusal(ThrowingCallable action) {
    return catchThrowableOfType(DisketteException.class, action);
  }
}
