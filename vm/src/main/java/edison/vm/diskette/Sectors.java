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

  /** The sectors that could not be read, or read only with errors, when the image was made. */
  private final BitSet doubtful = new BitSet();

  /** Takes the bytes of a raw image; those that a short image lacks are zero. */
  Sectors(byte[] rawImage) {
    image = Arrays.copyOf(rawImage, IMAGE_BYTES);
  }

  Sectors copy() {
    Sectors copy = new Sectors(image);
    copy.doubtful.or(doubtful);
    return copy;
  }

  byte[] rawImage() {
    return image.clone();
  }

  boolean holdsSameAs(Sectors other) {
    return Arrays.equals(image, other.image) && doubtful.equals(other.doubtful);
  }

  byte[] bytes(int sector) {
    int offset = offsetOf(sector);
    return Arrays.copyOfRange(image, offset, offset + SECTOR_BYTES);
  }

  void setBytes(int sector, byte[] bytes) {
    System.arraycopy(bytes, 0, image, offsetOf(sector), SECTOR_BYTES);
    doubtful.clear(sector);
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

  /** Writes whole sectors. */
  void write(int firstSector, short[] words) {
    for (int done = 0; done < words.length; done += SECTOR_WORDS) {
      int sector = firstSector + done / SECTOR_WORDS;
      wordsOf(sector).put(words, done, SECTOR_WORDS);
      doubtful.clear(sector);
    }
  }

  boolean isDoubtful(int sector) {
    return doubtful.get(sector);
  }

  void setDoubtful(int sector, boolean isDoubtful) {
    doubtful.set(sector, isDoubtful);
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
