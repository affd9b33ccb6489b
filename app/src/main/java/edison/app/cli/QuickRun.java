package edison.app.cli;

import edison.app.console.BatchRun;
import edison.app.io.Action;
import edison.app.io.Streams;
import edison.app.session.program.Executable;
import edison.app.session.report.ExitStatus;
import java.nio.file.Path;

/** {@code edison run FILE} without options. */
record QuickRun(Path file) implements Action {

  @Override
  public ExitStatus perform(Streams streams) {
    return BatchRun.PLAIN.run(Executable.read(file), streams);
  }
}
