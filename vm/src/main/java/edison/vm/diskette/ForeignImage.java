package edison.vm.diskette;

import edison.vm.device.DiskImage;
import edison.vm.host.AtomicFiles;
import edison.vm.host.BusyFiles;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The image of a disk that is not Edison's, in a host file. A machine works on a copy in memory,
 * and the file changes only while the changes are {@linkplain #setKept kept}. It belongs to the
 * machine's thread.
 */
public final class ForeignImage implements Closeable {
  private final Path path;
  private final DiskImage disk;
  private Optional<ImageLock> lock = Optional.empty();
  private byte[] fileBytes;
  private long writesSaved;

  private ForeignImage(Path path, DiskImage disk) {
    this.path = path;
    this.disk = disk;
    fileBytes = disk.bytes();
  }

  /**
   * Reads an image; empty if it is Edison's, or has a size that no drive takes.
   *
   * @param takesBlank whether a diskette with neither a catalog nor a boot block counts as foreign
   */
  public static Optional<ForeignImage> read(Path path, boolean takesBlank) throws IOException {
    // Asking for the size leaves a pipe unread.
    if (DiskImage.kindOf(Files.size(path)).isEmpty()) {
      return Optional.empty();
    }
    return DiskImage.of(ImageFile.bytesOf(path))
        .filter(disk -> isForeign(disk, takesBlank))
        .map(disk -> new ForeignImage(path, disk));
  }

  private static boolean isForeign(DiskImage disk, boolean takesBlank) {
    if (disk.kind() == DiskImage.Kind.RK05) {
      return true;
    }
    try {
      Sectors sectors = Diskette.fromImage(disk.bytes()).sectors();
      // DEC's systems leave track 0 blank, and so look like a diskette that is yet to be formatted.
      return Inspection.isBlank(sectors)
          && !Evidence.hasSystem(sectors)
          && (takesBlank || hasBootBlock(sectors));
    } catch (DisketteException notEdisons) {
      return true;
    }
  }

  private static boolean hasBootBlock(Sectors sectors) {
    byte[] first = sectors.bytes(Area.KERNEL.firstSector());
    return IntStream.range(1, first.length).anyMatch(index -> first[index] != first[0]);
  }

  public Path path() {
    return path;
  }

  public DiskImage disk() {
    return disk;
  }

  public boolean isKept() {
    return lock.isPresent();
  }

  /** While changes are kept, the file is locked against other writers. */
  public void setKept(boolean keep) throws IOException {
    if (!keep) {
      close();
    } else if (ImageFile.isReadOnly(path)) {
      throw ImageFile.writeProtected();
    } else if (lock.isEmpty()) {
      lock = Optional.of(ImageLock.acquire(path, Duration.ZERO));
    }
  }

  /** Whether the machine has written since the file was read or saved. */
  public boolean isWritten() {
    return disk.writes() != writesSaved;
  }

  /** Replaces the file in one step, if changes are kept and there are any. */
  public void save() throws IOException {
    if (isKept() && isWritten()) {
      // A simulator knows nothing of the lock.
      if (!Arrays.equals(BusyFiles.await(path, () -> ImageFile.bytesOf(path)), fileBytes)) {
        throw ImageFile.changedByAnother();
      }
      byte[] bytes = disk.bytes();
      AtomicFiles.write(path, bytes);
      fileBytes = bytes;
      writesSaved = disk.writes();
    }
  }

  /** Releases the file. What has not been saved is forgotten. */
  @Override
  public void close() throws IOException {
    Optional<ImageLock> held = lock;
    lock = Optional.empty();
    if (held.isPresent()) {
      held.get().close();
    }
  }
}
