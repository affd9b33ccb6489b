package edison.vm.diskette;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import edison.vm.diskette.DisketteException.Reason;
import edison.vm.host.AtomicFiles;
import edison.vm.host.BusyFiles;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

/**
 * The sole right to write an image. A change replaces the image file, so the lock is held on a file
 * beside it. The host releases it when the process dies, so a leftover lock file blocks nobody.
 */
final class ImageLock implements Closeable {
  private static final Duration RETRY_INTERVAL = Duration.ofMillis(20);

  /** On POSIX, closing a second channel to a locked file would release this process's lock. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path lockFile;
  private final FileChannel channel;

  /** A second channel, opened by name after the first was locked. It must stay open as long. */
  private final FileChannel witness;

  private ImageLock(Path lockFile, FileChannel channel, FileChannel witness) {
    this.lockFile = lockFile;
    this.channel = channel;
    this.witness = witness;
  }

  /** Takes the lock of an image, which need not exist yet. */
  static ImageLock acquire(Path image, Duration patience) throws IOException {
    Path lockFile = lockFileOf(image);
    long start = System.nanoTime();
    Optional<ImageLock> lock = attempt(lockFile);
    while (lock.isEmpty() && System.nanoTime() - start < patience.toNanos()) {
      LockSupport.parkNanos(RETRY_INTERVAL.toNanos());
      lock = attempt(lockFile);
    }
    return lock.orElseThrow(
        () ->
            new DisketteException(
                Reason.IN_USE, "the image is in use by another program, or in another drive"));
  }

  private static Path lockFileOf(Path image) throws IOException {
    Path real = AtomicFiles.destinationOf(image);
    return real.resolveSibling("." + real.getFileName() + ".lock");
  }

  private static Optional<ImageLock> attempt(Path lockFile) throws IOException {
    if (!HELD.add(lockFile)) {
      return Optional.empty();
    }
    Optional<ImageLock> lock = Optional.empty();
    try {
      lock = lockAgainstOtherProcesses(lockFile);
      return lock;
    } finally {
      if (lock.isEmpty()) {
        HELD.remove(lockFile);
      }
    }
  }

  private static Optional<ImageLock> lockAgainstOtherProcesses(Path lockFile) throws IOException {
    try {
      return lock(lockFile, FileChannel.open(lockFile, CREATE, WRITE));
    } catch (NoSuchFileException deletedMeanwhile) {
      return Optional.empty();
    } catch (AccessDeniedException denied) {
      // Windows denies access to a deleted file until the last program has closed it.
      if (BusyFiles.openFilesAreExclusive(lockFile) && Files.isWritable(lockFile.getParent())) {
        return Optional.empty();
      }
      throw denied;
    }
  }

  /**
   * Locks an open lock file, or closes it. A holder deletes its lock file, so this one must still
   * bear the name. Windows gives no file keys to compare, but on every host the JVM refuses to lock
   * one file twice.
   */
  static Optional<ImageLock> lock(Path lockFile, FileChannel channel) throws IOException {
    Optional<ImageLock> lock = Optional.empty();
    try {
      if (channel.tryLock() != null) {
        FileChannel witness = FileChannel.open(lockFile, WRITE);
        try {
          witness.tryLock();
        } catch (OverlappingFileLockException sameFile) {
          lock = Optional.of(new ImageLock(lockFile, channel, witness));
        } finally {
          if (lock.isEmpty()) {
            witness.close();
          }
        }
      }
      return lock;
    } finally {
      if (lock.isEmpty()) {
        channel.close();
      }
    }
  }

  @Override
  public void close() throws IOException {
    if (channel.isOpen()) {
      try (channel;
          witness) {
        Files.deleteIfExists(lockFile);
      } finally {
        HELD.remove(lockFile);
      }
    }
  }
}
