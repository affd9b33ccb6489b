package edison.app.cli;

import edison.app.io.Action;
import edison.app.io.ExitStatus;
import edison.app.io.Refusal;
import edison.app.io.Streams;
import edison.app.run.BatchRun;
import edison.app.run.Executable;
import edison.app.run.Scheduling;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code edison run}. */
@Command(name = "run", description = "Runs a program on standard input and output.")
final class RunCommand implements Action {
  @Mixin private final MachineOptions machine = new MachineOptions();

  @Option(
      names = "--drive0",
      paramLabel = "IMAGE",
      description = "The diskette in drive 0. Default: an empty one that is thrown away.")
  private Optional<Path> drive0 = Optional.empty();

  @Option(names = "--drive1", paramLabel = "IMAGE", description = "The diskette in drive 1.")
  private Optional<Path> drive1 = Optional.empty();

  @Option(
      names = "--poll",
      description = "Tries waiting guards again on every turn, as in 1982. Only slower.")
  private boolean polls;

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description = "Stops when a simulated clock has passed N seconds, with status 5.")
  private long seconds = BatchRun.NO_LIMIT;

  @Parameters(paramLabel = "FILE", description = "A program text or an object file.")
  private Path file;

  @Override
  public ExitStatus perform(Streams streams) {
    if (seconds < 0) {
      throw Refusal.unusable("--seconds needs a number from 0 up");
    }
    Scheduling scheduling = polls ? Scheduling.POLLED : Scheduling.PLAIN;
    return new BatchRun(machine.engine(), scheduling, machine.limit(), seconds)
        .run(Executable.read(file, streams), machine.attach(drive0, drive1), streams);
  }
}
