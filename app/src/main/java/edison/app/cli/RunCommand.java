package edison.app.cli;

import edison.app.console.BatchRun;
import edison.app.io.Action;
import edison.app.io.Streams;
import edison.app.session.program.Executable;
import edison.app.session.report.ExitStatus;
import edison.app.session.report.Origins;
import edison.app.session.report.Refusal;
import edison.app.session.report.StoryText;
import edison.app.session.run.Driver;
import edison.app.session.run.Scheduling;
import edison.app.session.search.ScheduleFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code edison run}. */
@Command(name = "run", description = "Runs a program on standard input and output.")
final class RunCommand implements Action {
  @Mixin private final MachineOptions machine = new MachineOptions();
  @Mixin private final LanguageOption language = new LanguageOption();

  @Option(
      names = "--drive0",
      paramLabel = "IMAGE",
      description = "The diskette in drive 0. Default: an empty one that is thrown away.")
  private Optional<Path> drive0 = Optional.empty();

  @Option(names = "--drive1", paramLabel = "IMAGE", description = "The diskette in drive 1.")
  private Optional<Path> drive1 = Optional.empty();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Switches processes at random; the same N gives the same run.")
  private Optional<Long> seed = Optional.empty();

  @Option(
      names = "--schedule",
      paramLabel = "FILE",
      description = "Replays what 'edison explore --save' wrote, with its input.")
  private Optional<Path> schedule = Optional.empty();

  @Option(names = "--steps", description = "Tells the steps of that schedule on standard error.")
  private boolean tellsSteps;

  @Option(
      names = "--poll",
      description = "Tries waiting guards again on every turn, as in 1982. Only slower.")
  private boolean polls;

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description = "Stops when a simulated clock has passed N seconds, with status 5.")
  private long seconds = Driver.NO_LIMIT;

  @Option(
      names = "--max-output",
      paramLabel = "BYTES",
      description = "Stops a program that writes more than this, with status 5.")
  private long bytes = Driver.NO_LIMIT;

  @Parameters(paramLabel = "FILE", description = "A program text or an object file.")
  private Path file;

  @Override
  public ExitStatus perform(Streams streams) {
    if (seconds < 0 || bytes < 0) {
      throw Refusal.unusable(
          (seconds < 0 ? "--seconds" : "--max-output") + " needs a number from 0 up");
    }
    if (Stream.of(seed.isPresent(), schedule.isPresent(), polls).filter(given -> given).count()
        > 1) {
      throw Refusal.unusable("only one of --seed, --schedule and --poll can be given");
    }
    if (tellsSteps && schedule.isEmpty()) {
      throw Refusal.unusable("--steps needs --schedule");
    }
    Executable program = Executable.read(file, language.chosen());
    return new BatchRun(
            machine.engine(), scheduling(program, streams), machine.limit(), seconds, bytes)
        .run(program, machine.attach(drive0, drive1), streams);
  }

  private Scheduling scheduling(Executable program, Streams streams) {
    if (schedule.isPresent()) {
      try {
        StoryText steps = new StoryText(Origins.of(program.file()));
        return new Scheduling.Replayed(
            ScheduleFiles.read(schedule.get(), program),
            tellsSteps
                ? Optional.of(step -> streams.err().print(steps.next(step)))
                : Optional.empty());
      } catch (IOException problem) {
        throw Refusal.cannotRead(schedule.get(), problem);
      }
    }
    if (seed.isPresent()) {
      return new Scheduling.Seeded(seed.get());
    }
    return polls ? Scheduling.POLLED : Scheduling.PLAIN;
  }
}
