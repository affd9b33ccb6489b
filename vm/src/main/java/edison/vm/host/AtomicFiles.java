package edison.vm.host;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces a file's content whole or not at all, whatever happens to the process meanwhile. */
public final class AtomicFiles {
  private AtomicFiles() {}

  /** Writes through symbolic links, keeps the permissions, and refuses a read-only file. */
  public static void write(Path file, byte[] content) throws IOException {
    if (!Files.exists(file)) {
      replace(file.toAbsolutePath(), content);
    } else if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "it is a folder");
    } else if (!Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    } else if (Files.isRegularFile(file)) {
      replace(file.toRealPath(), content);
    } else {
      // A device or a pipe has no content to protect, and must not be renamed over.
      Files.write(file, content);
    }
  }

  private static void replace(Path file, byte[] content) throws IOException {
    if (!Files.isDirectory(file.getParent())) {
      throw new NoSuchFileException(file.toString(), null, "its folder does not exist");
    }
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = file.resolveSibling(".edison-" + unique + ".tmp");
    try {
      try (FileChannel channel = FileChannel.open(draft, CREATE_NEW, WRITE)) {
        ByteBuffer rest = ByteBuffer.wrap(content);
        while (rest.hasRemaining()) {
          channel.write(rest);
        }
        channel.force(true);
      }
      copyPermissions(file, draft);
      Files.move(draft, file, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void copyPermissions(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(from, PosixFileAttributeView.class);
    if (view != null && Files.exists(from)) {
      Files.setPosixFilePermissions(to, view.readAttributes().permissions());
    }
  }
}
