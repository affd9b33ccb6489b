package edison.vm.device;

import java.util.Arrays;
import java.util.Optional;

/** A raw image of a diskette or a cartridge, held in memory. Saving it is the host's affair. */
public abstract sealed class DiskImage permits DisketteImage, Cartridge {
  /** The kinds of image, each of which has its own size. */
  public enum Kind {
    SINGLE_DENSITY,
    DOUBLE_DENSITY,
    RK05
  }

  private byte[] bytes;
  private boolean writeProtected;
  private long writes;

  DiskImage(byte[] bytes) {
    this.bytes = bytes.clone();
  }

  /** The kind of image that has so many bytes, if any has. */
  public static Optional<Kind> kindOf(long size) {
    if (size == DisketteImage.SINGLE_DENSITY_BYTES) {
      return Optional.of(Kind.SINGLE_DENSITY);
    } else if (size == 2 * DisketteImage.SINGLE_DENSITY_BYTES) {
      return Optional.of(Kind.DOUBLE_DENSITY);
    }
    boolean isCartridge = size == Cartridge.BYTES || size == Cartridge.BYTES_WITHOUT_SPARES;
    return isCartridge ? Optional.of(Kind.RK05) : Optional.empty();
  }

  /** An image with a copy of these bytes; empty if no kind has that size. */
  public static Optional<DiskImage> of(byte[] bytes) {
    return kindOf(bytes.length)
        .map(kind -> kind == Kind.RK05 ? new Cartridge(bytes) : new DisketteImage(bytes));
  }

  public final Kind kind() {
    return kindOf(bytes.length).orElseThrow();
  }

  /** Puts the image into the drive of its kind that has this number, 0 or 1. */
  public abstract void insertInto(Peripherals peripherals, int drive);

  public final boolean isWriteProtected() {
    return writeProtected;
  }

  public final void setWriteProtected(boolean protect) {
    writeProtected = protect;
  }

  /** How many sectors have been written; 0 while the image is as it came. */
  public final long writes() {
    return writes;
  }

  /** A copy of the image as it stands. */
  public final byte[] bytes() {
    return bytes.clone();
  }

  final int size() {
    return bytes.length;
  }

  final void grow(int size) {
    bytes = Arrays.copyOf(bytes, size);
  }

  final void copyOut(int offset, byte[] buffer, int length) {
    System.arraycopy(bytes, offset, buffer, 0, length);
  }

  final void copyIn(int offset, byte[] buffer, int length) {
    System.arraycopy(buffer, 0, bytes, offset, length);
    writes++;
  }
}
