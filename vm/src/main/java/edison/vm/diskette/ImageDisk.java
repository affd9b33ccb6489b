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
}
