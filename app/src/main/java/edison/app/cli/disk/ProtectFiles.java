package edison.app.cli.disk;

import edison.app.io.Action;
import edison.app.io.Streams;
import edison.app.session.report.ExitStatus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code edison disk protect}. */
@Command(name = "protect", description = "Protects files against being changed or deleted.")
public final class ProtectFiles implements Action {
  @Mixin private final NamedFiles files = new NamedFiles();

  @Override
  public ExitStatus perform(Streams streams) {
    return files.changeEach((diskette, name) -> diskette.setProtected(name, true));
  }
}
