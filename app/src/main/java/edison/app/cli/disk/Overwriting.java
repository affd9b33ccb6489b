package edison.app.cli.disk;

import edison.app.session.drives.ImageRefusals;
import edison.app.session.report.Refusal;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.ImageFile;
import edison.vm.diskette.ImageFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The option without which no subcommand replaces anything. */
final class Overwriting {
  @Option(
      names = {"-f", "--force"},
      description = "Replace a file that already exists.")
  private boolean allowed;

  boolean isAllowed() {
    return allowed;
  }

  void check(Path hostFile) {
    if (!allowed && Files.isRegularFile(hostFile)) {
      throw refusal(hostFile.toString());
    }
  }

  void writeImage(Path image, Diskette diskette, ImageFormat format) {
    check(image);
    try {
      if (allowed) {
        ImageFile.overwrite(image, diskette, format);
      } else {
        ImageFile.create(image, diskette, format);
      }
    } catch (IOException problem) {
      throw ImageRefusals.ofWriting(image, problem);
    }
  }

  static Refusal refusal(String file) {
    return Refusal.unusable(file + " already exists; --force replaces it");
  }
}
