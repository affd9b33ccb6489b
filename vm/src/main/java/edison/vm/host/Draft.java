package edison.vm.host;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/**
 * The next content of a file, beside it under a hidden name. A draft is locked while it is written,
 * and the host drops the lock when a process dies: that tells an abandoned draft from a live one.
 */
final class Draft implements Closeable {
  private static final String PREFIX = ".edison-";
  private static final String SUFFIX = ".tmp";

  /** On POSIX, closing a second channel to a locked file would release this process's lock. */
  private static final Set<String> IN_HAND = ConcurrentHashMap.newKeySet();

  private final Path target;
  private final String name;
  private final Path path;

  Draft(Path target) {
    this.target = target;
    name = PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong()) + SUFFIX;
    path = target.resolveSibling(name);
    IN_HAND.add(name);
  }

  void write(byte[] content) throws IOException {
    try (FileChannel channel = FileChannel.open(path, CREATE_NEW, WRITE)) {
      lockIfPossible(channel);
      inheritAccess();
      ByteBuffer rest = ByteBuffer.wrap(content);
      while (rest.hasRemaining()) {
        channel.write(rest);
      }
      channel.force(true);
    }
  }

  /** Puts the draft in its target's place, in one step. */
  void commit() throws IOException {
    BusyFiles.await(target, () -> Files.move(path, target, ATOMIC_MOVE));
  }

  @Override
  public void close() throws IOException {
    try {
      Files.deleteIfExists(path);
    } finally {
      IN_HAND.remove(name);
    }
  }

  private static void lockIfPossible(FileChannel channel) {
    try {
      channel.lock();
    } catch (IOException noLocksHere) {
      // Then no other save can lock the draft either, and none will clear it.
    }
  }

  private void inheritAccess() throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(path, PosixFileAttributeView.class);
    if (view == null || !Files.exists(target)) {
      return;
    }
    PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
    view.setPermissions(old.permissions());
    try {
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (FileSystemException notAllowed) {
      // Only a member may choose a group, and only the superuser an owner.
    }
  }

  /** Deletes the drafts that killed processes have left in a file's folder. */
  static void clearAbandonedBeside(Path file) {
    try (DirectoryStream<Path> siblings = Files.newDirectoryStream(file.getParent())) {
      for (Path sibling : siblings) {
        String name = sibling.getFileName().toString();
        boolean isDraft = name.startsWith(PREFIX) && name.endsWith(SUFFIX) && !sibling.equals(file);
        if (isDraft && Files.isRegularFile(sibling, NOFOLLOW_LINKS) && IN_HAND.add(name)) {
          deleteUnlessLocked(sibling);
          IN_HAND.remove(name);
        }
      }
    } catch (IOException | DirectoryIteratorException unlisted) {
      // A folder may let us write and not list.
    }
  }

  private static void deleteUnlessLocked(Path draft) {
    try (FileChannel channel = FileChannel.open(draft, READ, NOFOLLOW_LINKS)) {
      if (channel.tryLock(0, Long.MAX_VALUE, true) != null) {
        Files.delete(draft);
      }
    } catch (IOException notOurs) {
      // It is another user's, or has just been committed.
    }
  }
}
