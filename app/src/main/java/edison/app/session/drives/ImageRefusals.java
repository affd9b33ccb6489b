package edison.app.session.drives;

import edison.app.session.report.Refusal;
import edison.vm.diskette.DisketteException;
import java.io.IOException;
import java.nio.file.Path;

/** Turns trouble with a diskette, or with the host file behind it, into a command's message. */
public final class ImageRefusals {
  private ImageRefusals() {}

  public static Refusal ofReading(Path file, IOException problem) {
    return problem instanceof DisketteException
        ? Refusal.unusable(file + ": " + problem.getMessage())
        : Refusal.cannotRead(file, problem);
  }

  public static Refusal ofWriting(Path file, IOException problem) {
    return problem instanceof DisketteException
        ? ofReading(file, problem)
        : Refusal.cannotWrite(file, problem);
  }
}
