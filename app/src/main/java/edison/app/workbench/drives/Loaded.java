package edison.app.workbench.drives;

import edison.vm.diskette.Diskette;
import java.nio.file.Path;

/**
 * What is in a drive at one moment.
 *
 * @param diskette a copy that is only to be read
 * @param isReadOnly whether the image file is, so that the protection cannot be taken off
 */
public record Loaded(Path image, Diskette diskette, boolean isWriteProtected, boolean isReadOnly) {
  public String name() {
    return image.getFileName().toString();
  }
}
