package edison.app.console;

import edison.app.io.Streams;
import edison.app.session.drives.Drives;
import edison.app.session.drives.Notice;
import edison.app.session.program.Executable;
import edison.app.session.program.StopResolver;
import edison.app.session.report.ExitStatus;
import edison.app.session.report.Refusal;
import edison.app.session.report.Report;
import edison.app.session.report.TextRenderer;
import edison.app.session.run.Console;
import edison.app.session.run.Driver;
import edison.app.session.run.Engine;
import edison.app.session.run.LimitedConsole;
import edison.app.session.run.Scheduling;
import edison.vm.Machine;
import edison.vm.code.InvalidCodeException;
import edison.vm.device.Peripherals;
import java.util.Optional;

/**
 * A run on standard input and output.
 *
 * @param limit the most instructions that it may take
 * @param seconds the latest time that a simulated clock may show
 * @param bytes the most that it may write
 */
public record BatchRun(Engine engine, Scheduling scheduling, long limit, long seconds, long bytes) {

  public static final BatchRun PLAIN = new BatchRun(Engine.CORE, Scheduling.PLAIN, Driver.NO_LIMIT);

  /** Output appears after at most this many instructions: a few milliseconds. */
  private static final long SLICE = 1_000_000;

  public BatchRun(Engine engine, Scheduling scheduling, long limit) {
    this(engine, scheduling, limit, Driver.NO_LIMIT, Driver.NO_LIMIT);
  }

  public ExitStatus run(Executable program, Streams streams) {
    return run(program, Attachments.NONE, streams);
  }

  /**
   * The images change only if the program ends normally. The compiler's warnings come last, so that
   * a failure keeps the first line.
   */
  public ExitStatus run(Executable program, Attachments attachments, Streams streams) {
    try {
      ExitStatus status = runAndReport(program, attachments, streams);
      streams.err().print(program.warnings());
      return status;
    } catch (Refusal refusal) {
      throw program.warnings().isEmpty()
          ? refusal
          : new Refusal(
              refusal.status(), (refusal.getMessage() + "\n" + program.warnings()).strip());
    }
  }

  private ExitStatus runAndReport(Executable program, Attachments attachments, Streams streams) {
    try (Drives drives = attachments.openDrives();
        PrinterFile printer = attachments.openPrinter(drives)) {
      Optional<Console> terminal =
          program.binding().needsTerminal() && !(scheduling instanceof Scheduling.Replayed)
              ? RawConsole.open(streams)
              : Optional.empty();
      Executable bound = terminal.isPresent() ? program.onTerminal() : program;
      Report report;
      try (LimitedConsole console =
          new LimitedConsole(
              terminal.isPresent() ? terminal.get() : new StreamConsole(streams), bytes)) {
        Peripherals peripherals = new Peripherals(console, printer);
        drives.insertInto(peripherals);
        Machine machine = engine.load(bound, scheduling, peripherals);
        report =
            new Driver(SLICE, limit, seconds)
                .drive(
                    machine,
                    StopResolver.of(program),
                    console,
                    new AfterSlice(console, printer, drives));
        report = console.hasOverflowed() ? new Report.OutputLimit(program.file(), bytes) : report;
      }
      if (report instanceof Report.Ended ended) {
        drives.save();
        if (!ended.leftWaiting().isEmpty()) {
          show(report, streams);
        }
      } else {
        show(report, streams);
      }
      // No lambda here: linking the first one would slow every short run.
      for (Notice notice : drives.notices()) {
        streams.err().println(SavingTerminal.wording(notice));
      }
      printer.warnOfLostOutput(streams);
      return report.status();
    } catch (InvalidCodeException problem) {
      throw Refusal.unusable(program.file() + ": " + problem.getMessage());
    }
  }

  /** A run that was cut off from outside has nothing more to say, and ends in a refusal. */
  private void show(Report report, Streams streams) {
    if (report instanceof Report.Halted misfit && scheduling instanceof Scheduling.Replayed) {
      throw Refusal.unusable(report.file() + ": " + misfit.cause() + "; explore the program again");
    } else if (report instanceof Report.Interrupted || report instanceof Report.TimeLimit) {
      throw new Refusal(report.status(), TextRenderer.text(report).strip());
    }
    streams.err().print(TextRenderer.text(report));
  }

  /** A class, since linking a lambda would slow the start of every run. */
  private record AfterSlice(Console console, PrinterFile printer, Drives drives)
      implements Runnable {
    @Override
    public void run() {
      printer.flush();
      if (!console.isLeft() && drives.diskError().isPresent()) {
        throw Refusal.unusable(drives.diskError().get());
      }
    }
  }
}
