package edison.app.cli.disk;

import edison.app.io.Action;
import edison.app.io.Streams;
import edison.app.session.report.ExitStatus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code edison disk unprotect}. */
@Command(name = "unprotect", description = "Takes the protection off files.")
public final class UnprotectFiles implements Action {
  @Mixin private final NamedFiles files = new NamedFiles();

  @Override
  public ExitStatus perform(Streams streams) {
    return files.changeEach((diskette, name) -> diskette.setProtected(name, false));
  }
}
