package edison.app.session.drives;

import edison.app.home.UserFolders;
import edison.disks.SampleDisks;
import edison.vm.diskette.ImageFile;
import edison.vm.diskette.ImageFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The user's own copies of the sample diskettes. A copy is made when it is first needed and never
 * replaced, since it holds the user's work.
 */
public record UserDiskettes(Path folder) {
  public static UserDiskettes ofThisUser() {
    return in(UserFolders.ofThisUser());
  }

  public static UserDiskettes in(UserFolders folders) {
    return new UserDiskettes(folders.data().resolve("diskettes"));
  }

  public Path system() throws IOException {
    return copyOf(SampleDisks.SYSTEM);
  }

  public Path examples() throws IOException {
    return copyOf(SampleDisks.EXAMPLES);
  }

  /** The user's copy of one of {@link SampleDisks#names}. */
  public Path copyOf(String sample) throws IOException {
    Path image = folder.resolve(sample + ".dsk");
    if (!Files.exists(image)) {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      ImageFile.create(image, SampleDisks.diskette(sample), ImageFormat.RAW);
    }
    return image;
  }
}
