package edison.app.cli.disk;

import edison.app.io.Action;
import edison.app.io.ExitStatus;
import edison.app.io.Streams;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.Finding;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code edison disk convert}. */
@Command(name = "convert", description = "Copies an ImageDisk file to a raw image, or back.")
public final class ConvertImage implements Action {
  @Mixin private final ImageCopy copy = new ImageCopy();

  @Override
  public ExitStatus perform(Streams streams) {
    Diskette diskette = copy.source().read();
    copy.write(diskette);
    for (Finding finding : diskette.check()) {
      if (finding.kind() == Finding.Kind.UNREADABLE_SECTORS) {
        Warnings.warn(streams, copy.source().path(), finding.description());
      }
    }
    return ExitStatus.SUCCESS;
  }
}
