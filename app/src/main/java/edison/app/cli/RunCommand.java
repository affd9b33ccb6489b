package edison.app.cli;

import edison.app.io.Action;
import edison.app.io.ExitStatus;
import edison.app.io.Refusal;
import edison.app.io.Streams;
import edison.app.run.BatchRun;
import edison.app.run.Engine;
import edison.app.run.Executable;
import edison.app.run.Scheduling;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code edison run}. */
@Command(name = "run", description = "Runs a program on standard input and output.")
final class RunCommand implements Action {
  @Option(
      names = "--engine",
      paramLabel = "ENGINE",
      description = "The processor: core (the default) or pdp11.")
  private Engine engine = Engine.CORE;

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "Stops after N instructions of the processor, with status 5.")
  private long limit = BatchRun.NO_LIMIT;

  @Option(
      names = "--poll",
      description = "Tries waiting guards again on every turn, as in 1982. Only slower.")
  private boolean polls;

  @Parameters(paramLabel = "FILE", description = "A program text or an object file.")
  private Path file;

  @Override
  public ExitStatus perform(Streams streams) {
    if (limit < 1) {
      throw Refusal.unusable("--limit needs a number from 1 up");
    }
    Scheduling scheduling = polls ? Scheduling.POLLED : Scheduling.PLAIN;
    return new BatchRun(engine, scheduling, limit).run(Executable.read(file, streams), streams);
  }
}
