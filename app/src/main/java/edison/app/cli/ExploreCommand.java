package edison.app.cli;

import edison.app.io.Action;
import edison.app.io.OutputFile;
import edison.app.io.Streams;
import edison.app.session.program.Executable;
import edison.app.session.report.ExitStatus;
import edison.app.session.report.JsonRenderer;
import edison.app.session.report.Refusal;
import edison.app.session.report.SearchReport;
import edison.app.session.report.TextRenderer;
import edison.app.session.search.ExpectedOutput;
import edison.app.session.search.Exploration;
import edison.app.session.search.ScheduleFiles;
import edison.vm.code.InvalidCodeException;
import edison.vm.search.Budget;
import edison.vm.search.Checks;
import edison.vm.search.Limits;
import edison.vm.search.Verdict;
import edison.vm.stepping.Schedule;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code edison explore}. */
@Command(
    name = "explore",
    description = "Tries every schedule, and reports the first deadlock, failure or data race.")
final class ExploreCommand implements Action {
  @Option(names = "--json", description = "Writes the report to standard output as JSON.")
  private boolean json;

  @Option(
      names = "--allow-races",
      description = "Goes on past races, and tries every order of the reads and writes.")
  private boolean allowsRaces;

  @Option(
      names = "--progress",
      description = "Also looks for a process that is stuck (status 4) or starves (status 7).")
  private boolean progress;

  @Option(names = "--outputs", description = "Lists every output with which the program can end.")
  private boolean listsOutputs;

  @Option(
      names = "--expect",
      paramLabel = "FILE",
      description = "Also looks for a schedule whose output is not this file (status 8).")
  private Optional<Path> expected = Optional.empty();

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description = "Lets a clock that the program reads tick at any moment, up to N seconds.")
  private Optional<Long> clock = Optional.empty();

  @Option(
      names = "--no-reduction",
      description = "Tries every order of independent steps too. Only slower.")
  private boolean isUnreduced;

  @Option(
      names = "--all-steps",
      description = "Shows every step of a counter-example, not just those that bear on it.")
  private boolean allSteps;

  @Option(
      names = "--save",
      paramLabel = "OUT",
      description = "Saves a counter-example for 'edison run --schedule'.")
  private Optional<Path> save = Optional.empty();

  @Option(
      names = {"--limit", "--states"},
      paramLabel = "N",
      description = "Gives up after N states, with status 5.")
  private int states = Limits.MOST_STATES;

  @Option(
      names = "--time",
      paramLabel = "SECONDS",
      description = "Gives up after this time, with status 5.")
  private Optional<Integer> seconds = Optional.empty();

  @Option(
      names = "--memory",
      paramLabel = "MB",
      description = "Gives up when the states fill this much. Default: 1024.")
  private Optional<Integer> megabytes = Optional.empty();

  @Parameters(
      paramLabel = "FILE",
      description = "A program; what it reads comes from standard input.")
  private Path file;

  /** The command without options. */
  static ExploreCommand of(Path file) {
    ExploreCommand command = new ExploreCommand();
    command.file = file;
    return command;
  }

  @Override
  public ExitStatus perform(Streams streams) {
    Limits limits = limits();
    Checks checks = checks();
    try (SearchProgress watcher = new SearchProgress(streams)) {
      Executable program = Executable.read(file);
      Budget budget = new Budget(limits, watcher);
      Verdict verdict = Exploration.of(program, new WholeInput(streams, budget), checks, budget);
      watcher.finish();
      SearchReport report = Exploration.report(program, checks, verdict, allSteps);
      if (json) {
        streams.print(JsonRenderer.json(report) + "\n");
      } else if (report.status() == ExitStatus.SUCCESS) {
        streams.print(TextRenderer.text(report));
      } else {
        streams.err().print(TextRenderer.text(report));
      }
      streams.err().print(json ? "" : TextRenderer.notes(report));
      if (save.isPresent() && report.counterExample().isPresent()) {
        save(program, report.counterExample().get(), save.get());
      }
      streams.err().print(program.warnings());
      return report.status();
    } catch (InvalidCodeException problem) {
      throw Refusal.unusable(file + ": " + problem.getMessage());
    } catch (Refusal refusal) {
      if (json && refusal.status() == ExitStatus.MISTAKES) {
        streams.print(JsonRenderer.mistakes(file.toString()) + "\n");
      }
      throw refusal;
    }
  }

  private Checks checks() {
    if (clock.orElse(0L) < 0) {
      throw Refusal.unusable("--seconds needs a number from 0 up");
    }
    return new Checks(
        allowsRaces,
        progress,
        listsOutputs,
        expected.isPresent() ? Optional.of(ExpectedOutput.read(expected.get())) : Optional.empty(),
        clock.isPresent() ? OptionalLong.of(clock.get()) : OptionalLong.empty(),
        !isUnreduced);
  }

  private Limits limits() {
    if (states < 1 || seconds.orElse(1) < 1 || megabytes.orElse(1) < 1) {
      throw Refusal.unusable("a limit needs a number from 1 up");
    }
    Limits usual = Limits.usual();
    return new Limits(
        Math.min(states, Limits.MOST_STATES),
        seconds.map(Duration::ofSeconds).orElse(usual.time()),
        megabytes
            .map(count -> Math.min((long) count << 20, Limits.mostBytes()))
            .orElse(usual.bytes()));
  }

  private void save(Executable program, Schedule schedule, Path out) {
    if (OutputFile.wouldReplace(file, out)) {
      throw Refusal.unusable("the schedule would replace the program " + file);
    }
    try {
      ScheduleFiles.write(out, program, schedule);
    } catch (IOException problem) {
      throw Refusal.cannotWrite(out, problem);
    }
  }
}
