package edison.app.cli.disk;

import edison.app.session.report.ExitStatus;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.DisketteException;
import edison.vm.diskette.FileName;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** An image and some of its files, all of which are changed or none. */
final class NamedFiles {
  @Mixin private final ImageArgument image = new ImageArgument();

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "NAME",
      description = "Files on the diskette.")
  private List<String> names = List.of();

  /** What happens to one file. */
  @FunctionalInterface
  interface FileChange {
    void apply(Diskette diskette, FileName name) throws DisketteException;
  }

  ExitStatus changeEach(FileChange change) {
    image.change(
        diskette -> {
          for (String name : names) {
            change.apply(diskette, diskette.nameFor(name));
          }
        });
    return ExitStatus.SUCCESS;
  }
}
