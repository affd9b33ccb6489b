package edison.app.cli.disk;

import edison.app.io.Action;
import edison.app.io.Streams;
import edison.app.session.report.ExitStatus;
import edison.vm.diskette.Diskette;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code edison disk delete}. */
@Command(name = "delete", description = "Removes unprotected files from a diskette.")
public final class DeleteFiles implements Action {
  @Mixin private final NamedFiles files = new NamedFiles();

  @Override
  public ExitStatus perform(Streams streams) {
    return files.changeEach(Diskette::delete);
  }
}
