package edison.app.cli.disk;

import edison.app.io.OutputFile;
import edison.app.session.drives.ImageRefusals;
import edison.app.session.report.Refusal;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.ForeignImage;
import edison.vm.diskette.ImageFile;
import edison.vm.solo.SoloDisk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Parameters;

/** The existing image that a subcommand works on. */
final class ImageArgument {
  @Parameters(index = "0", paramLabel = "IMAGE", description = "The diskette image.")
  private Path path;

  Path path() {
    return path;
  }

  Diskette read() {
    try {
      return ImageFile.read(path);
    } catch (IOException problem) {
      throw ImageRefusals.ofReading(path, problem);
    }
  }

  /** The disk, if it is Solo's, which can only be read. */
  Optional<SoloDisk> readSolo() {
    try {
      return ForeignImage.read(path, false).flatMap(image -> SoloDisk.of(image.disk()));
    } catch (IOException problem) {
      throw ImageRefusals.ofReading(path, problem);
    }
  }

  void change(ImageFile.Change change) {
    try {
      ImageFile.change(path, change);
    } catch (IOException problem) {
      throw ImageRefusals.ofWriting(path, problem);
    }
  }

  /** Not even {@code --force} lets a command's output replace the image that it reads. */
  void requireOtherThan(Path output) {
    if (OutputFile.wouldReplace(path, output)) {
      throw Refusal.unusable(output + " is the image itself; name another file");
    }
  }
}
