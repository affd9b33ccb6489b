package edison.app.workbench;

import edison.app.io.ExitStatus;
import edison.app.io.Refusal;
import java.nio.file.Path;
import java.util.List;

/** The desktop application. */
public final class Workbench {
  private Workbench() {}

  /** Shows the window with these files open, and returns when it has been closed. */
  public static ExitStatus open(List<Path> files) {
    if (files.isEmpty()) {
      throw Refusal.unusable("give a command; see edison --help");
    }
    return ExitStatus.UNUSABLE;
  }
}
