package edison.vm.diskette;

import edison.vm.diskette.DisketteException.Reason;
import edison.vm.host.AtomicFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/**
 * Diskettes in host files. Reading takes no lock and changes nothing; a change is made whole or not
 * at all, by one program at a time.
 */
public final class ImageFile {
  /** Lets commands that a script starts together take turns. */
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  /** Above any diskette's image, so that a foreign one is read far enough to be recognised. */
  private static final int MOST_BYTES = 4 << 20;

  /** A change to a diskette. If it throws, the image stays as it was. */
  @FunctionalInterface
  public interface Change {
    void apply(Diskette diskette) throws IOException;
  }

  private ImageFile() {}

  /** Reads a raw or ImageDisk image. */
  public static Diskette read(Path image) throws IOException {
    return Diskette.fromImage(bytesOf(image));
  }

  /** Changes an image, which keeps its form. */
  public static void change(Path image, Change change) throws IOException {
    try (MountedImage mounted = MountedImage.open(image, PATIENCE)) {
      mounted.change(change);
    }
  }

  /** Writes an image where there is no file yet. */
  public static void create(Path image, Diskette diskette, ImageFormat format) throws IOException {
    write(image, diskette, format, false);
  }

  /** Writes an image in place of whatever file is there. */
  public static void overwrite(Path image, Diskette diskette, ImageFormat format)
      throws IOException {
    write(image, diskette, format, true);
  }

  private static void write(Path image, Diskette diskette, ImageFormat format, boolean overwrite)
      throws IOException {
    refuseFolder(image);
    ImageLock lock = ImageLock.acquire(image, PATIENCE);
    try (lock) {
      if (Files.exists(image) && !overwrite) {
        throw new DisketteException(Reason.IMAGE_EXISTS, "the file already exists");
      } else if (Files.exists(image) && isReadOnly(image)) {
        throw writeProtected();
      }
      AtomicFiles.write(image, diskette.toImage(format));
    }
  }

  static boolean isReadOnly(Path image) throws IOException {
    return !Files.isRegularFile(image)
        || AtomicFiles.isReadOnly(image)
        || !Files.isWritable(image.toRealPath().getParent());
  }

  static DisketteException writeProtected() {
    return new DisketteException(
        Reason.WRITE_PROTECTED,
        "the diskette is write-protected: the image file or its folder is read-only");
  }

  static DisketteException changedByAnother() {
    return new DisketteException(
        Reason.IN_USE, "another program has changed the image since it was put in the drive");
  }

  static byte[] bytesOf(Path image) throws IOException {
    refuseFolder(image);
    try (InputStream input = Files.newInputStream(image)) {
      byte[] bytes = input.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw ForeignImages.tooLarge(Math.max(bytes.length, Files.size(image)));
      }
      return bytes;
    }
  }

  private static void refuseFolder(Path image) throws IOException {
    if (Files.isDirectory(image)) {
      throw new FileSystemException(image.toString(), null, "it is a folder");
    }
  }
}
