package edison.vm.diskette;

import java.nio.file.Path;
import java.util.Locale;

/** The ways in which a host file holds a diskette. */
public enum ImageFormat {
  /** The sectors in physical order, with no header: what SIMH reads. */
  RAW,

  /** The {@code .imd} files in which real diskettes are archived. */
  IMAGE_DISK;

  /** The format that the name of a new file asks for. */
  public static ImageFormat forName(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".imd") ? IMAGE_DISK : RAW;
  }

  /** The format of an existing image, whatever its name. */
  static ImageFormat of(byte[] image) {
    return ImageDisk.isImageDisk(image) ? IMAGE_DISK : RAW;
  }

  Sectors decode(byte[] image) throws DisketteException {
    if (this == IMAGE_DISK) {
      return ImageDisk.decode(image);
    }
    ForeignImages.refuseRawFile(image);
    return new Sectors(image);
  }

  /** The new image of a diskette; an archivist's notes in the old one are kept. */
  byte[] encode(Sectors sectors, byte[] oldImage) {
    return this == IMAGE_DISK ? ImageDisk.encode(sectors, oldImage) : sectors.rawImage();
  }
}
