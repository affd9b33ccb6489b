package edison.app.workbench.drives;

import edison.vm.diskette.Diskette;
import edison.vm.diskette.ImageFile;
import edison.vm.diskette.ImageFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Keeps a diskette that would otherwise be lost, in a new file beside its image. */
public final class SideCopies {
  private SideCopies() {}

  /** For {@code work.dsk} and "damaged": {@code work-damaged.dsk}, or the next free number. */
  public static Path write(Path image, String label, Diskette diskette) throws IOException {
    String stem = image.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "") + "-" + label;
    Path copy = image.resolveSibling(stem + ".dsk");
    for (int number = 2; Files.exists(copy); number++) {
      copy = image.resolveSibling(stem + "-" + number + ".dsk");
    }
    ImageFile.create(copy, diskette, ImageFormat.RAW);
    return copy;
  }
}
