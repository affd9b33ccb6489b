package edison.app.console;

import edison.app.io.Streams;
import edison.app.session.drives.Drives;
import edison.app.session.program.Executable;
import edison.app.session.report.ExitStatus;
import edison.app.session.report.Refusal;
import edison.app.session.run.Console;
import edison.app.session.run.Engine;
import edison.app.session.run.Scheduling;
import edison.app.session.search.StopReport;
import edison.vm.Machine;
import edison.vm.Stop;
import edison.vm.code.InvalidCodeException;
import edison.vm.device.Peripherals;
import java.util.Optional;

/**
 * A run on standard input and output.
 *
 * @param limit the most instructions that it may take
 * @param seconds the latest time that a simulated clock may show
 */
public record BatchRun(Engine engine, Scheduling scheduling, long limit, long seconds) {
  public static final long NO_LIMIT = Long.MAX_VALUE;
  public static final BatchRun PLAIN = new BatchRun(Engine.CORE, Scheduling.PLAIN, NO_LIMIT);

  /** Output appears after at most this many instructions: a few milliseconds. */
  private static final long SLICE = 1_000_000;

  public BatchRun(Engine engine, Scheduling scheduling, long limit) {
    this(engine, scheduling, limit, NO_LIMIT);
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
      Machine machine;
      Stop stop;
      try (Console console = terminal.isPresent() ? terminal.get() : new StreamConsole(streams)) {
        Peripherals peripherals = new Peripherals(console, printer);
        drives.insertInto(peripherals);
        machine = engine.load(bound, scheduling, peripherals);
        stop = drive(machine, console, printer, drives);
      }
      if (stop instanceof Stop.Ended) {
        drives.save();
      }
      ExitStatus status = report(program, stop, machine, streams);
      drives.notices().forEach(notice -> streams.err().println(SavingTerminal.wording(notice)));
      printer.warnOfLostOutput(streams);
      return status;
    } catch (InvalidCodeException problem) {
      throw Refusal.unusable(program.file() + ": " + problem.getMessage());
    }
  }

  /** Runs until the machine can do no more, or has reached the limit with {@code SLICE_USED}. */
  private Stop drive(Machine machine, Console console, PrinterFile printer, Drives drives) {
    while (machine.steps() < limit) {
      Stop stop = machine.run(Math.min(SLICE, limit - machine.steps()));
      console.flush();
      printer.flush();
      if (console.isLeft()) {
        throw new Refusal(ExitStatus.FAILED, "edison: the run was interrupted");
      } else if (drives.diskError().isPresent()) {
        throw Refusal.unusable(drives.diskError().get());
      }
      if (stop instanceof Stop.WaitingForKey && !console.isExhausted()) {
        // At the end of the input the machine runs once more, to find that out.
        console.awaitKey();
      } else if (!(stop instanceof Stop.SliceUsed)) {
        return stop;
      } else if (machine.seconds() > seconds) {
        throw new Refusal(
            ExitStatus.LIMIT,
            "edison: limit reached: still running after " + seconds + " simulated seconds");
      }
    }
    return Stop.SLICE_USED;
  }

  private ExitStatus report(Executable program, Stop stop, Machine machine, Streams streams) {
    if (stop instanceof Stop.Ended) {
      return ExitStatus.SUCCESS;
    }
    Optional<StopReport> fault = StopReport.ofFault(program, stop);
    if (fault.isPresent()) {
      streams.err().print(fault.get().text());
      return fault.get().status();
    }
    if (stop instanceof Stop.Halted misfit && scheduling instanceof Scheduling.Replayed) {
      throw Refusal.unusable(
          program.file() + ": " + misfit.cause() + "; explore the program again");
    } else if (stop instanceof Stop.Halted halted) {
      streams.err().println(program.file() + ": the processor halted: " + halted.cause());
    } else if (stop instanceof Stop.WaitingForKey) {
      streams
          .err()
          .println(program.file() + ": end of input: the program waits for a key or a switch");
    } else {
      streams.err().print(StopReport.ofLimit(program, limit, machine.trace()).text());
      return ExitStatus.LIMIT;
    }
    return ExitStatus.FAILED;
  }
}
