package edison.vm.diskette;

import static edison.vm.diskette.Geometry.IMAGE_BYTES;
import static edison.vm.diskette.Geometry.PAGE_WORDS;
import static edison.vm.diskette.Geometry.SECTORS;
import static edison.vm.diskette.Geometry.SECTOR_BYTES;
import static edison.vm.diskette.Geometry.SECTOR_WORDS;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;

/** The recorded surface of a diskette, addressed by logical sector. It knows nothing of files. */
final class Sectors {
  private final byte[] image;
  private final SectorState[] states;

  /** Sound sectors of zeros. */
  Sectors() {
    this(new byte[IMAGE_BYTES], new SectorState[SECTORS]);
    Arrays.fill(states, SectorState.SOUND);
  }

  private Sectors(byte[] image, SectorState[] states) {
    this.image = image;
    this.states = states;
  }

  Sectors copy() {
    return new Sectors(image.clone(), states.clone());
  }

  byte[] rawImage() {
    return image.clone();
  }

  boolean holdsSameAs(Sectors other) {
    return Arrays.equals(image, other.image) && Arrays.equals(states, other.states);
  }

  /** The sectors whose bytes or states differ. */
  BitSet differencesFrom(Sectors other) {
    BitSet different = new BitSet();
    for (int sector = 0; sector < SECTORS; sector++) {
      different.set(
          sector,
          states[sector] != other.states[sector]
              || !Arrays.equals(bytes(sector), other.bytes(sector)));
    }
    return different;
  }

  byte[] bytes(int sector) {
    int offset = offsetOf(sector);
    return Arrays.copyOfRange(image, offset, offset + SECTOR_BYTES);
  }

  void set(int sector, byte[] bytes, SectorState state) {
    System.arraycopy(bytes, 0, image, offsetOf(sector), SECTOR_BYTES);
    states[sector] = state;
  }

  short[] read(Area area) {
    return read(area.firstSector(), area.words());
  }

  /** Fills an area with the words, followed by zeros. */
  void write(Area area, short[] words) {
    write(area.firstSector(), Arrays.copyOf(words, area.words()));
  }

  short[] readPage(int page) {
    return read(Geometry.firstSectorOf(page), PAGE_WORDS);
  }

  /** Fills a page with the words, followed by zeros. */
  void writePage(int page, short[] words) {
    write(Geometry.firstSectorOf(page), Arrays.copyOf(words, PAGE_WORDS));
  }

  /** Reads whole sectors. */
  short[] read(int firstSector, int length) {
    short[] words = new short[length];
    for (int done = 0; done < length; done += SECTOR_WORDS) {
      wordsOf(firstSector + done / SECTOR_WORDS).get(words, done, SECTOR_WORDS);
    }
    return words;
  }

  /** Writes whole sectors, but leaves alone a sound one that already holds its words. */
  void write(int firstSector, short[] words) {
    for (int done = 0; done < words.length; done += SECTOR_WORDS) {
      int sector = firstSector + done / SECTOR_WORDS;
      ShortBuffer content = ShortBuffer.wrap(words, done, SECTOR_WORDS);
      if (!states[sector].isSound() || !wordsOf(sector).equals(content)) {
        wordsOf(sector).put(content);
        states[sector] = SectorState.SOUND;
      }
    }
  }

  /** The words of the system's name and code, by its length word; 0 if that is impossible. */
  int systemWords() {
    int end = FileName.LENGTH + wordsOf(Area.SYSTEM.firstSector()).get(FileName.LENGTH) / 2;
    return end > FileName.LENGTH && end <= Area.SYSTEM.words() ? end : 0;
  }

  SectorState state(int sector) {
    return states[sector];
  }

  boolean isCutOff() {
    return Arrays.asList(states).contains(SectorState.CUT_OFF);
  }

  /** Takes every sector for what it seems to hold. */
  void dismissDoubts() {
    for (int sector = 0; sector < SECTORS; sector++) {
      if (!states[sector].isSound()) {
        states[sector] = SectorState.SOUND;
      }
    }
  }

  private ShortBuffer wordsOf(int sector) {
    return ByteBuffer.wrap(image, offsetOf(sector), SECTOR_BYTES)
        .order(ByteOrder.LITTLE_ENDIAN)
        .asShortBuffer();
  }

  private static int offsetOf(int sector) {
    return Geometry.offsetOf(Objects.checkIndex(sector, SECTORS));
  }
}
