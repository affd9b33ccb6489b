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
import edison.app.session.search.Exploration;
import edison.app.session.search.ScheduleFiles;
import edison.vm.code.InvalidCodeException;
import edison.vm.search.Budget;
import edison.vm.search.Limits;
import edison.vm.search.Verdict;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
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
    try (SearchProgress progress = new SearchProgress(streams)) {
      Executable program = Executable.read(file);
      Budget budget = new Budget(limits, progress);
      Verdict verdict = Exploration.of(program, new WholeInput(streams, budget), budget);
      progress.finish();
      SearchReport report = Exploration.report(program, verdict);
      if (json) {
        streams.print(JsonRenderer.json(report) + "\n");
      } else if (report.status() == ExitStatus.SUCCESS) {
        streams.print(TextRenderer.text(report));
      } else {
        streams.err().print(TextRenderer.text(report));
      }
      if (verdict instanceof Verdict.Found found && save.isPresent()) {
        save(program, found, save.get());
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

  private void save(Executable program, Verdict.Found found, Path out) {
    if (OutputFile.wouldReplace(file, out)) {
      throw Refusal.unusable("the schedule would replace the program " + file);
    }
    try {
      ScheduleFiles.write(out, program, found.schedule());
    } catch (IOException problem) {
      throw Refusal.cannotWrite(out, problem);
    }
  }
}
