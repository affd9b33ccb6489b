package edison.app.session.report;

import edison.vm.host.FileProblems;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;

/** Ends a command with a status and a complete message for the user, which may be empty. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final ExitStatus status;

  public Refusal(ExitStatus status, String message) {
    super(message, null, false, false);
    this.status = status;
  }

  /** Wrong usage, or an input that is of no use. */
  public static Refusal unusable(String cause) {
    return new Refusal(ExitStatus.UNUSABLE, "edison: " + cause);
  }

  public static Refusal cannotRead(Path file, IOException problem) {
    return unusable("cannot read " + file + ": " + FileProblems.cause(problem));
  }

  public static Refusal cannotWrite(Path file, IOException problem) {
    return unusable("cannot write " + file + ": " + FileProblems.cause(problem));
  }

  /** A reader that has seen enough, as {@code head} has, ends the command quietly. */
  public static Refusal ofOutput(IOException problem) {
    String cause = FileProblems.cause(problem);
    return cause.toLowerCase(Locale.ROOT).contains("pipe")
        ? new Refusal(ExitStatus.SUCCESS, "")
        : unusable("cannot write the output: " + cause);
  }

  public ExitStatus status() {
    return status;
  }
}
