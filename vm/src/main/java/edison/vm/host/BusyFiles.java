package edison.vm.host;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/**
 * Waits for a file that another program has open. Windows then denies access to it, and a virus
 * scanner or a backup usually lets go within moments.
 */
public final class BusyFiles {
  private static final int ATTEMPTS = 20;
  private static final Duration PAUSE = Duration.ofMillis(50);

  /** Something done to a file, which may be tried again. */
  @FunctionalInterface
  public interface Access<T> {
    T attempt() throws IOException;
  }

  private BusyFiles() {}

  /** Makes an access that the file's permissions are known to allow. */
  public static <T> T await(Path file, Access<T> access) throws IOException {
    return openFilesAreExclusive(file) && Files.exists(file)
        ? retry(file, access, PAUSE)
        : access.attempt();
  }

  /** Whether one program can keep another from a file just by having it open. */
  public static boolean openFilesAreExclusive(Path file) {
    return !file.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  static <T> T retry(Path file, Access<T> access, Duration pause) throws IOException {
    for (int attempts = 1; ; attempts++) {
      try {
        return access.attempt();
      } catch (FileSystemException problem) {
        if (!mayBeBusy(problem)) {
          throw problem;
        } else if (attempts == ATTEMPTS) {
          throw inUse(file, problem);
        }
        LockSupport.parkNanos(pause.toNanos());
      }
    }
  }

  /** A sharing violation has no class of its own, and its text is in the user's language. */
  private static boolean mayBeBusy(FileSystemException problem) {
    return problem instanceof AccessDeniedException
        || problem.getClass() == FileSystemException.class;
  }

  private static IOException inUse(Path file, IOException cause) {
    IOException inUse =
        new FileSystemException(file.toString(), null, "it is in use by another program");
    inUse.initCause(cause);
    return inUse;
  }
}
