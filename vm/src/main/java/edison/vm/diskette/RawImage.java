package edison.vm.diskette;

import static edison.vm.diskette.Geometry.IMAGE_BYTES;
import static edison.vm.diskette.Geometry.SECTORS;
import static edison.vm.diskette.Geometry.SECTOR_BYTES;

import java.util.Arrays;

/** A file of bare sectors in either order. It may end early, or go on with padding or a footer. */
final class RawImage implements ImageForm {
  private final ImageFormat format;
  private final byte[] file;

  RawImage(ImageFormat format, byte[] file) {
    assert format != ImageFormat.IMAGE_DISK;
    this.format = format;
    this.file = file;
  }

  static RawImage blank(ImageFormat format) {
    return new RawImage(format, new byte[IMAGE_BYTES]);
  }

  /** Nothing marks the order, so it is the one in which map and catalog make more sense. */
  static RawImage decode(byte[] file) throws DisketteException {
    RawImage image = new RawImage(ImageFormat.RAW, file.clone());
    Sectors physical = image.sectors();
    if (!Inspection.ofDirectory(physical).isEmpty()) {
      RawImage other = new RawImage(ImageFormat.LOGICAL, image.file);
      Sectors logical = other.sectors();
      if (Evidence.isEdison(logical) && Evidence.weight(logical) > Evidence.weight(physical)) {
        return other;
      }
      ForeignImages.refuseRaw(file, physical);
    }
    return image;
  }

  @Override
  public ImageFormat format() {
    return format;
  }

  /**
   * SIMH writes only as far as it must, so an image is cut off only if something in use is gone.
   */
  @Override
  public Sectors sectors() {
    byte[] whole = Arrays.copyOf(file, IMAGE_BYTES);
    Sectors sectors = new Sectors();
    for (int sector = 0; sector < SECTORS; sector++) {
      int end = offsetOf(sector) + SECTOR_BYTES;
      sectors.set(
          sector,
          Arrays.copyOfRange(whole, offsetOf(sector), end),
          end <= file.length ? SectorState.SOUND : SectorState.CUT_OFF);
    }
    if (sectors.isCutOff() && !Inspection.missesSectorsInUse(sectors)) {
      sectors.dismissDoubts();
    }
    return sectors;
  }

  /** A short image is filled up, unless that would hide that it has been cut off. */
  @Override
  public byte[] encode(Sectors sectors) {
    byte[] image = Arrays.copyOf(file, Math.max(file.length, IMAGE_BYTES));
    int length = file.length;
    for (int sector = 0; sector < SECTORS; sector++) {
      System.arraycopy(sectors.bytes(sector), 0, image, offsetOf(sector), SECTOR_BYTES);
      if (sectors.state(sector) != SectorState.CUT_OFF) {
        length = Math.max(length, offsetOf(sector) + SECTOR_BYTES);
      }
    }
    return Arrays.copyOf(image, length);
  }

  private int offsetOf(int sector) {
    return format == ImageFormat.LOGICAL ? sector * SECTOR_BYTES : Geometry.offsetOf(sector);
  }
}
