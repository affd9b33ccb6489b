package edison.app.cli.disk;

import edison.app.io.Action;
import edison.app.io.Streams;
import edison.app.session.report.ExitStatus;
import edison.vm.diskette.FileName;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code edison disk rename}. */
@Command(name = "rename", description = "Gives an unprotected file another name.")
public final class RenameFile implements Action {
  @Mixin private final ImageArgument image = new ImageArgument();

  @Parameters(index = "1", paramLabel = "OLD", description = "The file's name.")
  private String oldName;

  @Parameters(index = "2", paramLabel = "NEW", description = "A name that no file has.")
  private String newName;

  @Override
  public ExitStatus perform(Streams streams) {
    image.change(diskette -> diskette.rename(diskette.nameFor(oldName), FileName.of(newName)));
    return ExitStatus.SUCCESS;
  }
}
