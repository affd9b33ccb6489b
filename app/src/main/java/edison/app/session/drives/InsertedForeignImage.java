package edison.app.session.drives;

import edison.vm.diskette.ForeignImage;
import edison.vm.host.FileProblems;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * A foreign image in a drive, of the command line or of the window. A save that fails stops nothing
 * and loses nothing. It belongs to the machine's thread.
 */
public final class InsertedForeignImage {
  private final ForeignImage image;
  private final Consumer<Notice> notices;
  private boolean isFailing;
  private long writesTried;

  public InsertedForeignImage(ForeignImage image, Consumer<Notice> notices) {
    this.image = image;
    this.notices = notices;
  }

  public ForeignImage image() {
    return image;
  }

  /** Puts what the machine has written into the file, if changes are kept. */
  public void save() {
    if (image.isKept() && writesTried != image.disk().writes()) {
      writesTried = image.disk().writes();
      try {
        image.save();
        isFailing = false;
      } catch (IOException problem) {
        if (!isFailing) {
          notices.accept(new Notice.Unsaved(image.path(), FileProblems.cause(problem)));
        }
        isFailing = true;
      }
    }
  }

  /**
   * Saves a last time, if need be in another file, and releases the image.
   *
   * @return false if changes were to be kept, and the image file lacks them
   */
  public boolean eject() {
    try (image) {
      if (image.isWritten() && !image.isKept()) {
        notices.accept(new Notice.ThrownAway(image.path()));
      }
      return saveOrRescue();
    } catch (IOException problem) {
      notices.accept(new Notice.Lost(image.path(), FileProblems.cause(problem)));
      return false;
    }
  }

  private boolean saveOrRescue() throws IOException {
    try {
      image.save();
      return true;
    } catch (IOException problem) {
      Path copy = SideCopies.write(image.path(), "rescued", ".dsk", image.disk().bytes());
      notices.accept(new Notice.Rescued(image.path(), FileProblems.cause(problem), copy));
      return false;
    }
  }
}
