package edison.app.session.drives;

import edison.vm.diskette.Diskette;
import edison.vm.diskette.ImageFormat;
import edison.vm.host.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Keeps a diskette that would otherwise be lost, in a new file beside its image. */
public final class SideCopies {
  private SideCopies() {}

  /** For {@code work.dsk} and "damaged": {@code work-damaged.dsk}, or the next free number. */
  public static Path write(Path image, String label, Diskette diskette) throws IOException {
    return write(image, label, endingFor(diskette), diskette.toImage());
  }

  static Path write(Path image, String label, String ending, byte[] bytes) throws IOException {
    String stem = stemOf(image) + "-" + label;
    Path copy = image.resolveSibling(stem + ending);
    for (int number = 2; Files.exists(copy); number++) {
      copy = image.resolveSibling(stem + "-" + number + ending);
    }
    AtomicFiles.write(copy, bytes);
    return copy;
  }

  /** A copy has the form of its image, which may record sectors that could not be read. */
  static String endingFor(Diskette diskette) {
    return diskette.format() == ImageFormat.IMAGE_DISK ? ".imd" : ".dsk";
  }

  static String stemOf(Path image) {
    return image.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
