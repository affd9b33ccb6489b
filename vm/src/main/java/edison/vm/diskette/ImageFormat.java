package edison.vm.diskette;

import java.nio.file.Path;
import java.util.Locale;

/** The ways in which a host file holds a diskette. */
public enum ImageFormat {
  /** The sectors in physical order, with no header: what SIMH reads. */
  RAW,

  /** The sectors in the order of their logical numbers, with no header. */
  LOGICAL,

  /** The {@code .imd} files in which real diskettes are archived. */
  IMAGE_DISK;

  /** The format that the name of a new file asks for. */
  public static ImageFormat forName(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".imd") ? IMAGE_DISK : RAW;
  }

  /** The form of a new file. */
  ImageForm newForm() {
    return this == IMAGE_DISK ? ImageDisk.withoutTracks() : RawImage.blank(this);
  }
}
