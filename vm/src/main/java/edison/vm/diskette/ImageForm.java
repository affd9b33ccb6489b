package edison.vm.diskette;

/**
 * How one host file holds its diskette: the container, the order of the sectors, and all else that
 * is in the file. It is read with the image and written back with it, so that a change touches only
 * the sectors that were written.
 */
sealed interface ImageForm permits RawImage, ImageDisk {
  ImageFormat format();

  /** The sectors as the file held them, each with its state. */
  Sectors sectors();

  /** The file, with these sectors in place of its own. */
  byte[] encode(Sectors sectors);

  static ImageForm of(byte[] file) throws DisketteException {
    return ImageDisk.isImageDisk(file) ? ImageDisk.decode(file) : RawImage.decode(file);
  }
}
