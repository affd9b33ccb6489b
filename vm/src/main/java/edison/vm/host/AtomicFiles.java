package edison.vm.host;

import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;

/** Replaces a file's content whole or not at all, whatever happens to the process meanwhile. */
public final class AtomicFiles {
  /** As many as Linux follows before it takes them for a loop. */
  private static final int MOST_LINKS = 40;

  /** A draft is lost only to a save that looks in the instant before or after it is locked. */
  private static final int MOST_DRAFTS = 20;

  private AtomicFiles() {}

  /**
   * Writes through symbolic links, keeps the permissions and where it may the owner and group, and
   * refuses a read-only file.
   */
  public static void write(Path file, byte[] content) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "it is a folder");
    } else if (Files.exists(file) && isReadOnly(file)) {
      throw new AccessDeniedException(
          file.toString(), null, "permission denied: the file is read-only");
    } else if (Files.exists(file) && !Files.isRegularFile(file)) {
      // A device or a pipe has no content to protect, and must not be renamed over.
      Files.write(file, content);
    } else {
      replace(destinationOf(file), content);
    }
  }

  /** The permission bits count too, because to the superuser every file is writable. */
  public static boolean isReadOnly(Path file) throws IOException {
    PosixFileAttributeView posix = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    return !Files.isWritable(file)
        || (posix != null && !posix.readAttributes().permissions().contains(OWNER_WRITE));
  }

  /** The real path of the file that a write replaces or makes, at the end of any links. */
  public static Path destinationOf(Path file) throws IOException {
    if (Files.exists(file)) {
      return file.toRealPath();
    }
    Path end = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(end); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(file.toString(), null, "its links form a loop");
      }
      end = end.resolveSibling(Files.readSymbolicLink(end));
    }
    if (end.getParent() == null || !Files.isDirectory(end.getParent())) {
      throw new NoSuchFileException(file.toString(), null, "its folder does not exist");
    }
    return end.getParent().toRealPath().resolve(end.getFileName());
  }

  private static void replace(Path file, byte[] content) throws IOException {
    Draft.clearAbandonedBeside(file);
    for (int drafts = 1; ; drafts++) {
      try (Draft draft = new Draft(file)) {
        draft.write(content);
        draft.commit();
        return;
      } catch (NoSuchFileException cleared) {
        if (drafts == MOST_DRAFTS) {
          throw cleared;
        }
      }
    }
  }
}
