package edison.app.workbench;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryFlag;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.List;
import java.util.Set;

/** Makes a folder that only this user can reach. */
final class PrivateFolder {
  private static final Set<PosixFilePermission> OWNER_ONLY =
      PosixFilePermissions.fromString("rwx------");

  private PrivateFolder() {}

  /** Fails if the name is taken by a link, or by a folder that is another's or open to others. */
  static void secure(Path folder) throws IOException {
    boolean posix = folder.getFileSystem().supportedFileAttributeViews().contains("posix");
    Files.createDirectories(folder.getParent());
    try {
      if (posix) {
        Files.createDirectory(folder, PosixFilePermissions.asFileAttribute(OWNER_ONLY));
      } else {
        Files.createDirectory(folder);
      }
    } catch (FileAlreadyExistsException fromAnEarlierStart) {
      // It has to pass the same checks as a new one.
    }
    if (!Files.isDirectory(folder, NOFOLLOW_LINKS)
        || (posix && !Files.getPosixFilePermissions(folder).equals(OWNER_ONLY))) {
      throw new IOException(folder + " is not private");
    }
    UserPrincipal user = thisUser(folder);
    if (!Files.getOwner(folder).equals(user)) {
      throw new IOException(folder + " belongs to another user");
    }
    if (!posix) {
      admitOnly(user, folder);
    }
  }

  // A user need not have a name to be looked up by, but does own a new file.
  private static UserPrincipal thisUser(Path folder) throws IOException {
    Path probe = Files.createFile(folder.resolve("probe-" + System.nanoTime()));
    try {
      return Files.getOwner(probe);
    } finally {
      Files.delete(probe);
    }
  }

  private static void admitOnly(UserPrincipal user, Path folder) throws IOException {
    AclFileAttributeView access = Files.getFileAttributeView(folder, AclFileAttributeView.class);
    if (access == null) {
      throw new IOException(folder + " cannot be made private");
    }
    access.setAcl(
        List.of(
            AclEntry.newBuilder()
                .setType(AclEntryType.ALLOW)
                .setPrincipal(user)
                .setPermissions(AclEntryPermission.values())
                .setFlags(AclEntryFlag.FILE_INHERIT)
                .build()));
  }
}
