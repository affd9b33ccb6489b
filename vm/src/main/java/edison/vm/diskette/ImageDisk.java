package edison.vm.diskette;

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
import java.util.Arrays;
import java.util.Locale;

/** Reads and writes ImageDisk files: a line of notes, then a record for each track. */
final class ImageDisk {
  private static final byte[] SIGNATURE = "IMD ".getBytes(US_ASCII);
  private static final int END_OF_NOTES = 0x1A;

  /** Modes 0 to 2 are single density (FM), at three speeds; 0 is that of an 8-inch drive. */
  private static final int EIGHT_INCH_MODE = 0;

  private static final int FIRST_DOUBLE_DENSITY_MODE = 3;
  private static final int LAST_MODE = 5;
  private static final int LAST_SIZE_CODE = 6;
  private static final int HAS_CYLINDER_MAP = 0x80;
  private static final int HAS_HEAD_MAP = 0x40;
  private static final int SIDE = 0x01;

  // The types of sector. An odd one is followed by the data, an even one by the byte that fills it.
  private static final int NO_DATA = 0;
  private static final int GOOD_DATA = 1;
  private static final int DOUBTFUL_DATA = 5;
  private static final int LAST_TYPE = 8;

  private final ByteBuffer input;
  private final Sectors sectors = new Sectors(new byte[0]);

  private ImageDisk(byte[] image) {
    input = ByteBuffer.wrap(image).position(notesLength(image));
  }

  static boolean isImageDisk(byte[] image) {
    return Arrays.equals(SIGNATURE, Arrays.copyOf(image, SIGNATURE.length));
  }

  /** The sectors of an image. Those that it lacks, or marks as misread, are doubtful. */
  static Sectors decode(byte[] image) throws DisketteException {
    ImageDisk reader = new ImageDisk(image);
    for (int sector = 0; sector < Geometry.SECTORS; sector++) {
      reader.sectors.setDoubtful(sector, true);
    }
    try {
      do {
        reader.readTrack();
      } while (reader.input.hasRemaining());
    } catch (BufferUnderflowException e) {
      throw malformed("it is cut short, in the middle of a track");
    }
    return reader.sectors;
  }

  private void readTrack() throws DisketteException {
    int mode = nextByte();
    int track = nextByte();
    int head = nextByte();
    int count = nextByte();
    int sizeCode = nextByte();
    if (mode > LAST_MODE || sizeCode > LAST_SIZE_CODE) {
      throw malformed("the track header that ends at byte " + input.position() + " is not valid");
    }
    if (count > 0) {
      requireEdisonShape(mode, track, head & SIDE, SECTOR_BYTES << sizeCode);
    }
    byte[] numbers = nextBytes(count);
    skip(count * Integer.bitCount(head & (HAS_CYLINDER_MAP | HAS_HEAD_MAP)));
    for (byte number : numbers) {
      readSector(track, number & 0xFF);
    }
  }

  private static void requireEdisonShape(int mode, int track, int side, int sectorBytes)
      throws DisketteException {
    if (mode >= FIRST_DOUBLE_DENSITY_MODE) {
      throw ForeignImages.seemsToBe("an ImageDisk file of a double-density diskette");
    } else if (sectorBytes != SECTOR_BYTES) {
      throw ForeignImages.seemsToBe(
          "an ImageDisk file of a diskette with sectors of " + sectorBytes + " bytes");
    } else if (side != 0) {
      throw ForeignImages.seemsToBe("an ImageDisk file of a double-sided diskette");
    } else if (track >= TRACKS) {
      throw ForeignImages.seemsToBe("an ImageDisk file of a diskette with more than 77 tracks");
    }
  }

  private void readSector(int track, int number) throws DisketteException {
    int type = nextByte();
    if (number < 1 || number > SECTORS_PER_TRACK) {
      throw ForeignImages.seemsToBe("an ImageDisk file of a diskette with a sector " + number);
    } else if (type > LAST_TYPE) {
      throw malformed("sector " + number + " of track " + track + " has the unknown type " + type);
    } else if (type != NO_DATA) {
      byte[] data = type % 2 == 1 ? nextBytes(SECTOR_BYTES) : filledWith(input.get());
      int sector = Geometry.logicalSector(track, number);
      sectors.setBytes(sector, data);
      sectors.setDoubtful(sector, type >= DOUBTFUL_DATA);
    }
  }

  static byte[] encode(Sectors sectors, byte[] oldImage) {
    ByteArrayOutputStream image = new ByteArrayOutputStream();
    image.writeBytes(
        isImageDisk(oldImage) ? Arrays.copyOf(oldImage, notesLength(oldImage)) : newNotes());
    for (int track = 0; track < TRACKS; track++) {
      image.writeBytes(new byte[] {EIGHT_INCH_MODE, (byte) track, 0, SECTORS_PER_TRACK, 0});
      for (int number = 1; number <= SECTORS_PER_TRACK; number++) {
        image.write(number);
      }
      for (int number = 1; number <= SECTORS_PER_TRACK; number++) {
        writeSector(image, sectors, Geometry.logicalSector(track, number));
      }
    }
    return image.toByteArray();
  }

  private static void writeSector(ByteArrayOutputStream image, Sectors sectors, int sector) {
    byte[] data = sectors.bytes(sector);
    int type = sectors.isDoubtful(sector) ? DOUBTFUL_DATA : GOOD_DATA;
    boolean uniform = Arrays.equals(data, filledWith(data[0]));
    image.write(uniform ? type + 1 : type);
    image.write(data, 0, uniform ? 1 : SECTOR_BYTES);
  }

  private static byte[] newNotes() {
    String now =
        LocalDateTime.now(ZoneId.systemDefault())
            .format(DateTimeFormatter.ofPattern("dd/MM/yyyy HH:mm:ss", Locale.ROOT));
    return ("IMD 1.18: " + now + "\r\nEdison diskette\r\n" + (char) END_OF_NOTES)
        .getBytes(US_ASCII);
  }

  private static int notesLength(byte[] image) {
    for (int i = 0; i < image.length; i++) {
      if (image[i] == END_OF_NOTES) {
        return i + 1;
      }
    }
    return image.length;
  }

  private static byte[] filledWith(byte filler) {
    byte[] data = new byte[SECTOR_BYTES];
    Arrays.fill(data, filler);
    return data;
  }

  private int nextByte() {
    return input.get() & 0xFF;
  }

  private byte[] nextBytes(int count) {
    byte[] bytes = new byte[count];
    input.get(bytes);
    return bytes;
  }

  private void skip(int count) {
    input.get(new byte[count]);
  }

  private static DisketteException malformed(String why) {
    return new DisketteException(Reason.DAMAGED, "the ImageDisk file cannot be read: " + why);
  }
}
