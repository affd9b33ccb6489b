package edison.vm.diskette;

import static edison.vm.diskette.Geometry.SECTORS;
import static edison.vm.diskette.Geometry.SECTORS_PER_TRACK;
import static edison.vm.diskette.Geometry.SECTOR_BYTES;
import static edison.vm.diskette.Geometry.TRACKS;
import static java.nio.charset.StandardCharsets.US_ASCII;

import edison.vm.diskette.DisketteException.Reason;
import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * An ImageDisk file: an archivist's notes, then a record for each track. Records that have no place
 * on an Edison diskette are passed over, and kept.
 */
final class ImageDisk implements ImageForm {
  private static final byte[] SIGNATURE = "IMD ".getBytes(US_ASCII);
  private static final int END_OF_NOTES = 0x1A;

  private final byte[] notes;
  private final List<TrackRecord> tracks;

  private ImageDisk(byte[] notes, List<TrackRecord> tracks) {
    this.notes = notes;
    this.tracks = List.copyOf(tracks);
  }

  static boolean isImageDisk(byte[] file) {
    return Arrays.equals(SIGNATURE, Arrays.copyOf(file, SIGNATURE.length));
  }

  static ImageDisk withoutTracks() {
    String now =
        LocalDateTime.now(ZoneId.systemDefault())
            .format(DateTimeFormatter.ofPattern("dd/MM/yyyy HH:mm:ss", Locale.ROOT));
    String notes = "IMD 1.18: " + now + "\r\nEdison diskette\r\n" + (char) END_OF_NOTES;
    return new ImageDisk(notes.getBytes(US_ASCII), List.of());
  }

  static ImageDisk decode(byte[] file) throws DisketteException {
    byte[] notes = Arrays.copyOf(file, notesLength(file));
    ByteBuffer input = ByteBuffer.wrap(file).position(notes.length);
    List<TrackRecord> tracks = new ArrayList<>();
    Optional<String> firstShape = Optional.empty();
    try {
      firstShape = TrackRecord.peekHeader(input).foreignShape();
      while (input.hasRemaining()) {
        tracks.add(TrackRecord.read(input));
      }
    } catch (BufferUnderflowException e) {
      throw firstShape
          .map(ImageDisk::foreign)
          .orElse(malformed("it is cut short, in the middle of a track"));
    }
    ImageDisk image = new ImageDisk(notes, tracks);
    image.refuseForeign();
    return image;
  }

  private void refuseForeign() throws DisketteException {
    Sectors sectors = sectors();
    if (Evidence.isEdison(sectors) || Evidence.hasSystem(sectors)) {
      return;
    }
    for (TrackRecord track : tracks) {
      boolean counts = track.cylinder() < TRACKS && !track.records().isEmpty();
      if (counts && track.foreignShape().isPresent()) {
        throw foreign(track.foreignShape().get());
      }
    }
    ForeignImages.refuse(sectors);
  }

  @Override
  public ImageFormat format() {
    return ImageFormat.IMAGE_DISK;
  }

  /** Of several records for one sector the best counts, and of equals the first. */
  @Override
  public Sectors sectors() {
    Sectors sectors = new Sectors();
    for (int sector = 0; sector < SECTORS; sector++) {
      sectors.set(sector, new byte[SECTOR_BYTES], SectorState.UNAVAILABLE);
    }
    int[] best = new int[SECTORS];
    for (TrackRecord track : tracks) {
      for (SectorRecord record : track.records()) {
        Optional<Integer> place = track.placeOf(record);
        if (place.isPresent() && merit(track, record) > best[place.get()]) {
          best[place.get()] = merit(track, record);
          sectors.set(place.get(), record.bytes(), record.state());
        }
      }
    }
    return sectors;
  }

  /** A good reading beats a bad one, and then one from the sector's own track beats a visitor. */
  private static int merit(TrackRecord track, SectorRecord record) {
    if (record.state() == SectorState.UNAVAILABLE) {
      return 0;
    }
    int atHome = record.label().cylinder() == track.cylinder() ? 1 : 0;
    return (record.state().isSound() ? 3 : 1) + atHome;
  }

  /** A sector that was written replaces all its records, so that no stale duplicate can win. */
  @Override
  public byte[] encode(Sectors sectors) {
    BitSet written = sectors.differencesFrom(sectors());
    BitSet unplaced = (BitSet) written.clone();
    List<TrackRecord> newTracks = new ArrayList<>();
    for (TrackRecord track : tracks) {
      List<SectorRecord> records = new ArrayList<>();
      for (SectorRecord record : track.records()) {
        Optional<Integer> place = track.placeOf(record).filter(written::get);
        records.add(place.map(sector -> recordOf(sectors, sector, record.label())).orElse(record));
        place.ifPresent(unplaced::clear);
      }
      newTracks.add(track.with(records));
    }
    for (int cylinder = 0; cylinder < TRACKS; cylinder++) {
      for (int number = 1; number <= SECTORS_PER_TRACK; number++) {
        int sector = Geometry.logicalSector(cylinder, number);
        if (unplaced.get(sector) || tracks.isEmpty()) {
          add(recordOf(sectors, sector, new SectorRecord.Label(cylinder, 0, number)), newTracks);
        }
      }
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(notes);
    newTracks.forEach(track -> track.writeTo(file));
    return file.toByteArray();
  }

  private static SectorRecord recordOf(Sectors sectors, int sector, SectorRecord.Label label) {
    return SectorRecord.of(label, sectors.bytes(sector), sectors.state(sector));
  }

  /** Puts a record at the end of its track, which is made in its proper place if there is none. */
  private static void add(SectorRecord record, List<TrackRecord> tracks) {
    int cylinder = record.label().cylinder();
    int at = 0;
    while (at < tracks.size()
        && tracks.get(at).cylinder() <= cylinder
        && !tracks.get(at).hasRoomFor(record)) {
      at++;
    }
    if (at == tracks.size() || !tracks.get(at).hasRoomFor(record)) {
      tracks.add(at, TrackRecord.empty(cylinder));
    }
    List<SectorRecord> records = new ArrayList<>(tracks.get(at).records());
    records.add(record);
    tracks.set(at, tracks.get(at).with(records));
  }

  private static int notesLength(byte[] file) {
    for (int i = 0; i < file.length; i++) {
      if (file[i] == END_OF_NOTES) {
        return i + 1;
      }
    }
    return file.length;
  }

  private static DisketteException foreign(String shape) {
    return ForeignImages.seemsToBe("an ImageDisk file of " + shape);
  }

  static DisketteException malformed(String why) {
    return new DisketteException(Reason.DAMAGED, "the ImageDisk file cannot be read: " + why);
  }

  /**
   * A track of an ImageDisk file, with its sectors in the order in which they passed the head.
   *
   * @param cylinder where the head stood, which a sector's own label may contradict
   * @param head the side, and a flag for each of the two optional maps
   */
  private record TrackRecord(
      int mode, int cylinder, int head, int sizeCode, List<SectorRecord> records) {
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

  /**
   * A sector of an ImageDisk file. Type 0 has no data. The other types come in a pair for each
   * state: the odd one is followed by the data, the even one by the byte that fills the sector.
   */
  private static final class SectorRecord {
    /** The address that was recorded in front of the sector. */
    record Label(int cylinder, int head, int number) {}

    private static final int NO_DATA = 0;

    /** The state that each pair of types stands for. */
    private static final List<SectorState> STATES =
        List.of(
            SectorState.SOUND,
            SectorState.DELETED,
            SectorState.MISREAD,
            SectorState.MISREAD_DELETED);

    private final Label label;
    private final int type;
    private final byte[] data;

    private SectorRecord(Label label, int type, byte[] data) {
      this.label = label;
      this.type = type;
      this.data = data;
    }

    static SectorRecord of(Label label, byte[] bytes, SectorState state) {
      if (!STATES.contains(state)) {
        return new SectorRecord(label, NO_DATA, new byte[0]);
      }
      int type = 2 * STATES.indexOf(state) + 1;
      return Arrays.equals(bytes, filledWith(bytes[0]))
          ? new SectorRecord(label, type + 1, new byte[] {bytes[0]})
          : new SectorRecord(label, type, bytes);
    }

    static SectorRecord read(Label label, int size, ByteBuffer input) throws DisketteException {
      int type = Byte.toUnsignedInt(input.get());
      if (type > 2 * STATES.size()) {
        throw ImageDisk.malformed(
            "sector %s of track %s has the unknown type %s"
                .formatted(label.number(), label.cylinder(), type));
      }
      byte[] data = new byte[type == NO_DATA ? 0 : type % 2 == 1 ? size : 1];
      input.get(data);
      return new SectorRecord(label, type, data);
    }

    void writeTo(ByteArrayOutputStream file) {
      file.write(type);
      file.writeBytes(data);
    }

    Label label() {
      return label;
    }

    SectorState state() {
      return type == NO_DATA ? SectorState.UNAVAILABLE : STATES.get((type - 1) / 2);
    }

    byte[] bytes() {
      return data.length == 1 ? filledWith(data[0]) : Arrays.copyOf(data, SECTOR_BYTES);
    }

    private static byte[] filledWith(byte filler) {
      byte[] bytes = new byte[SECTOR_BYTES];
      Arrays.fill(bytes, filler);
      return bytes;
    }
  }
}
