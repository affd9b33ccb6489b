package edison.vm.diskette;

import static java.nio.file.StandardOpenOption.WRITE;

import edison.vm.diskette.DisketteException.Reason;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.Objects;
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

  private ImageLock(Path lockFile, FileChannel channel) {
    this.lockFile = lockFile;
    this.channel = channel;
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
    if (Files.exists(image)) {
      Path real = image.toRealPath();
      return real.resolveSibling(lockName(real));
    }
    Path folder = image.toAbsolutePath().getParent();
    if (!Files.isDirectory(folder)) {
      throw new NoSuchFileException(image.toString(), null, "its folder does not exist");
    }
    return folder.toRealPath().resolve(lockName(image));
  }

  private static String lockName(Path image) {
    return "." + image.getFileName() + ".lock";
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

  /** A holder deletes its lock file, so the one that was locked here must still bear the name. */
  private static Optional<ImageLock> lockAgainstOtherProcesses(Path lockFile) throws IOException {
    try {
      BasicFileAttributes before = createIfAbsent(lockFile);
      FileChannel channel = FileChannel.open(lockFile, WRITE);
      boolean locked = false;
      try {
        locked =
            channel.tryLock() != null
                && Objects.equals(before.fileKey(), attributes(lockFile).fileKey());
        return locked ? Optional.of(new ImageLock(lockFile, channel)) : Optional.empty();
      } finally {
        if (!locked) {
          channel.close();
        }
      }
    } catch (NoSuchFileException deletedMeanwhile) {
      return Optional.empty();
    }
  }

  private static BasicFileAttributes createIfAbsent(Path file) throws IOException {
    try {
      return attributes(Files.createFile(file));
    } catch (FileAlreadyExistsException present) {
      return attributes(file);
    }
  }

  private static BasicFileAttributes attributes(Path file) throws IOException {
    return Files.readAttributes(file, BasicFileAttributes.class);
  }

  @Override
  public void close() throws IOException {
    if (channel.isOpen()) {
      try (channel) {
        Files.deleteIfExists(lockFile);
      } finally {
        HELD.remove(lockFile);
      }
    }
  }
}
