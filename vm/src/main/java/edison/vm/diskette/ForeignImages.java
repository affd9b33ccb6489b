package edison.vm.diskette;

import static edison.vm.diskette.Geometry.IMAGE_BYTES;
import static edison.vm.diskette.Geometry.SECTORS_PER_TRACK;
import static edison.vm.diskette.Geometry.SECTOR_BYTES;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import edison.vm.device.DiskImage;
import edison.vm.diskette.DisketteException.Reason;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Refuses what is no Edison diskette, and says what it seems to be. */
final class ForeignImages {
  static final String NO_TRACK_0 =
      "track 0, which holds the map and the catalog, is missing from the image";

  private record Mark(String bytes, String meaning) {}

  private static final List<Mark> FILE_STARTS =
      List.of(
          new Mark("\037\213", "a gzip archive, which must be unpacked first"),
          new Mark("PK\003\004", "a zip archive, which must be unpacked first"),
          new Mark("HXCPICFE", "an HxC flux image, which must be converted to sectors first"),
          new Mark("SCP", "a SuperCard Pro flux image, which must be converted to sectors first"),
          new Mark("TD\000", "a Teledisk image, which must be converted to ImageDisk first"));

  private static final List<Mark> LABELS =
      List.of(
          new Mark("DECRT11", "an RT-11 diskette"),
          new Mark("RT11A", "an RT-11 diskette"),
          new Mark("DECFILE11", "a Files-11 (RSX or VMS) diskette"));

  /** VOL1 in EBCDIC. RT-11 and CP/M diskettes often keep this label from the factory. */
  private static final String IBM_LABEL = "\345\326\323\361";

  /** A user number, a name and type in capitals, and an extent number. */
  private static final Pattern CPM_ENTRY =
      Pattern.compile("[\\x00-\\x0f][A-Z0-9][A-Z0-9 $_-]{10}[\\x00-\\x1f]");

  private static final int TRACK_BYTES = SECTORS_PER_TRACK * SECTOR_BYTES;
  private static final int CPM_DIRECTORY = 2 * TRACK_BYTES;
  private static final int DOUBLE_DENSITY_BYTES = 2 * IMAGE_BYTES;
  private static final List<Integer> PC_SIZES = List.of(368_640, 737_280, 1_228_800, 1_474_560);
  private static final int RX50_BYTES = 409_600;

  private ForeignImages() {}

  /** Refuses a host file that is not the raw image of these sectors, Edison's or blank. */
  static void refuseRaw(byte[] file, Sectors sectors) throws DisketteException {
    if (Evidence.isEdison(sectors)) {
      return;
    }
    Optional<String> kind = kindOfFile(file);
    if (kind.isPresent()) {
      throw seemsToBe(kind.get());
    } else if (kindOfDiskette(sectors.rawImage()).isEmpty() && startsAtTrack1(file, sectors)) {
      throw new DisketteException(Reason.DAMAGED, NO_TRACK_0 + ", which seems to start at track 1");
    }
    refuse(sectors);
  }

  /** DEC's systems leave track 0 unused, so some tools that make images pass over it. */
  private static boolean startsAtTrack1(byte[] file, Sectors asItStands) {
    byte[] moved = new byte[TRACK_BYTES + file.length];
    System.arraycopy(file, 0, moved, TRACK_BYTES, file.length);
    return !Evidence.hasSystem(asItStands)
        && (moved.length == IMAGE_BYTES
            || Evidence.hasSystem(new RawImage(ImageFormat.RAW, moved).sectors())
            || Evidence.hasSystem(new RawImage(ImageFormat.LOGICAL, moved).sectors()));
  }

  /** Refuses a diskette of the right shape that is neither Edison's nor blank. */
  static void refuse(Sectors sectors) throws DisketteException {
    if (Evidence.isEdison(sectors)) {
      return;
    }
    Optional<String> kind = kindOfDiskette(sectors.rawImage());
    if (kind.isPresent() || !Inspection.isBlank(sectors)) {
      throw seemsToBe(kind.orElse("data of some other kind: it has no Edison map or catalog"));
    }
  }

  static DisketteException seemsToBe(String kind) {
    return new DisketteException(
        Reason.FOREIGN_IMAGE, "not an Edison diskette: it seems to be " + kind);
  }

  static DisketteException tooLarge(long bytes) {
    return seemsToBe(ofSize(bytes));
  }

  private static Optional<String> kindOfFile(byte[] file) {
    String bytes = new String(file, ISO_8859_1);
    for (Mark start : FILE_STARTS) {
      if (bytes.startsWith(start.bytes())) {
        return Optional.of(start.meaning());
      }
    }
    if (file.length > IMAGE_BYTES) {
      return Optional.of(ofSize(file.length) + label(bytes).map(kind -> ", " + kind).orElse(""));
    } else if (!bytes.isEmpty() && bytes.length() < IMAGE_BYTES && isText(bytes)) {
      return Optional.of("a text file");
    } else if (file.length > 2 && file.length == (bytes.charAt(0) | bytes.charAt(1) << 8)) {
      return Optional.of("an object file");
    } else if (file.length < TRACK_BYTES && bytes.chars().anyMatch(b -> b != 0)) {
      return Optional.of("some other file, of only " + Counts.of(file.length, "byte"));
    }
    return Optional.empty();
  }

  private static boolean isText(String bytes) {
    return bytes.chars().allMatch(b -> b > '~' || FileContent.isTextCharacter(b))
        && bytes.chars().anyMatch(b -> b <= '~');
  }

  private static String ofSize(long bytes) {
    String size = " of " + bytes + " bytes (a single-density diskette has " + IMAGE_BYTES + ")";
    if (bytes == DOUBLE_DENSITY_BYTES || bytes == DOUBLE_DENSITY_BYTES - 2 * TRACK_BYTES) {
      return "a double-density RX02 image" + size;
    } else if (DiskImage.kindOf(bytes).equals(Optional.of(DiskImage.Kind.RK05))) {
      return "an RK05 image" + size;
    } else if (bytes == RX50_BYTES) {
      return "an RX50 image" + size;
    } else if (PC_SIZES.stream().anyMatch(pcSize -> pcSize == bytes)) {
      return "the image of a PC diskette" + size;
    } else if (bytes < DOUBLE_DENSITY_BYTES && bytes % (2 * SECTOR_BYTES) == 0) {
      return "a short double-density image" + size;
    }
    return "some other file" + size;
  }

  private static Optional<String> kindOfDiskette(byte[] image) {
    String bytes = new String(image, ISO_8859_1);
    if (label(bytes).isPresent()) {
      return label(bytes);
    } else if (CPM_ENTRY.matcher(bytes).region(CPM_DIRECTORY, bytes.length()).lookingAt()) {
      return Optional.of("a CP/M diskette");
    } else if (bytes.substring(0, TRACK_BYTES).contains(IBM_LABEL)) {
      return Optional.of("a diskette in IBM's exchange format");
    }
    return Optional.empty();
  }

  private static Optional<String> label(String bytes) {
    return LABELS.stream()
        .filter(mark -> bytes.contains(mark.bytes()))
        .map(Mark::meaning)
        .findFirst();
  }
}
