package edison.vm.diskette;

import static edison.vm.diskette.Geometry.SECTORS_PER_TRACK;
import static edison.vm.diskette.Geometry.SECTOR_BYTES;
import static edison.vm.diskette.Geometry.TRACKS;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A track of an ImageDisk file, with its sectors in the order in which they passed the head.
 *
 * @param cylinder where the head stood, which a sector's own label may contradict
 * @param head the side, and a flag for each of the two optional maps
 */
record TrackRecord(int mode, int cylinder, int head, int sizeCode, List<SectorRecord> records) {
  /** Modes 0 to 2 are single density (FM), at three speeds; 0 is that of an 8-inch drive. */
  private static final int EIGHT_INCH_MODE = 0;

  private static final int FIRST_DOUBLE_DENSITY_MODE = 3;
  private static final int LAST_MODE = 5;
  private static final int LAST_SIZE_CODE = 6;
  private static final int HAS_CYLINDER_MAP = 0x80;
  private static final int HAS_HEAD_MAP = 0x40;
  private static final int SIDE = 0x01;
  private static final int MOST_RECORDS = 255;

  static TrackRecord empty(int cylinder) {
    return new TrackRecord(EIGHT_INCH_MODE, cylinder, 0, 0, List.of());
  }

  /** Reads the five bytes that start a track, and gives it without its sectors. */
  static TrackRecord peekHeader(ByteBuffer input) throws DisketteException {
    int[] header = unsigned(input.duplicate(), 5);
    if (header[0] > LAST_MODE || header[4] > LAST_SIZE_CODE) {
      throw ImageDisk.malformed("the track header at byte " + input.position() + " is not valid");
    }
    return new TrackRecord(header[0], header[1], header[2], header[4], List.of());
  }

  static TrackRecord read(ByteBuffer input) throws DisketteException {
    TrackRecord track = peekHeader(input);
    int count = unsigned(input, 5)[3];
    int[] numbers = unsigned(input, count);
    int[] cylinders = unsigned(input, track.has(HAS_CYLINDER_MAP) ? count : 0);
    int[] heads = unsigned(input, track.has(HAS_HEAD_MAP) ? count : 0);
    List<SectorRecord> records = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      SectorRecord.Label label =
          new SectorRecord.Label(
              cylinders.length > 0 ? cylinders[i] : track.cylinder,
              heads.length > 0 ? heads[i] : 0,
              numbers[i]);
      records.add(SectorRecord.read(label, SECTOR_BYTES << track.sizeCode, input));
    }
    return track.with(records);
  }

  void writeTo(ByteArrayOutputStream file) {
    List.of(mode, cylinder, head, records.size(), sizeCode).forEach(file::write);
    records.forEach(sector -> file.write(sector.label().number()));
    if (has(HAS_CYLINDER_MAP)) {
      records.forEach(sector -> file.write(sector.label().cylinder()));
    }
    if (has(HAS_HEAD_MAP)) {
      records.forEach(sector -> file.write(sector.label().head()));
    }
    records.forEach(sector -> sector.writeTo(file));
  }

  TrackRecord with(List<SectorRecord> newRecords) {
    return new TrackRecord(mode, cylinder, head, sizeCode, List.copyOf(newRecords));
  }

  /** The kind of diskette that has such tracks, if Edison's has not. */
  Optional<String> foreignShape() {
    if (mode >= FIRST_DOUBLE_DENSITY_MODE) {
      return Optional.of("a double-density diskette");
    } else if (sizeCode != 0) {
      return Optional.of("a diskette with sectors of " + (SECTOR_BYTES << sizeCode) + " bytes");
    }
    return has(SIDE) ? Optional.of("a double-sided diskette") : Optional.empty();
  }

  /** The logical sector that a record of this track stands for; none for a stray. */
  Optional<Integer> placeOf(SectorRecord sector) {
    SectorRecord.Label label = sector.label();
    boolean fits =
        foreignShape().isEmpty()
            && label.cylinder() < TRACKS
            && label.number() >= 1
            && label.number() <= SECTORS_PER_TRACK;
    return fits
        ? Optional.of(Geometry.logicalSector(label.cylinder(), label.number()))
        : Optional.empty();
  }

  boolean hasRoomFor(SectorRecord sector) {
    return cylinder == sector.label().cylinder()
        && foreignShape().isEmpty()
        && records.size() < MOST_RECORDS;
  }

  private boolean has(int flag) {
    return (head & flag) != 0;
  }

  private static int[] unsigned(ByteBuffer input, int count) {
    int[] values = new int[count];
    for (int i = 0; i < count; i++) {
      values[i] = Byte.toUnsignedInt(input.get());
    }
    return values;
  }
}
