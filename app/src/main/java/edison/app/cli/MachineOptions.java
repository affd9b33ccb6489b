package edison.app.cli;

import edison.app.console.Attachments;
import edison.app.session.report.Refusal;
import edison.app.session.run.Driver;
import edison.app.session.run.Engine;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The options of the commands that start a machine. */
final class MachineOptions {
  @Option(
      names = "--engine",
      paramLabel = "ENGINE",
      description = "The processor: core (the default) or pdp11.")
  private Optional<Engine> engine = Optional.empty();

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "Stops after N instructions of the processor, with status 5.")
  private long limit = Driver.NO_LIMIT;

  @Option(
      names = "--printer",
      paramLabel = "FILE",
      description = "Appends what is printed to a file.")
  private Optional<Path> printer = Optional.empty();

  Engine engine() {
    return engine(Engine.CORE);
  }

  /** The processor that was asked for, or else this one. */
  Engine engine(Engine usual) {
    return engine.orElse(usual);
  }

  long limit() {
    if (limit < 1) {
      throw Refusal.unusable("--limit needs a number from 1 up");
    }
    return limit;
  }

  Attachments attach(Optional<Path> drive0, Optional<Path> drive1) {
    return new Attachments(drive0, drive1, printer);
  }
}
