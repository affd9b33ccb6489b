package edison.app.run;

import edison.app.console.Console;
import edison.app.io.ExitStatus;
import edison.app.io.Refusal;
import edison.app.io.Streams;
import edison.vm.Machine;
import edison.vm.Stop;
import edison.vm.code.InvalidCodeException;
import edison.vm.device.Peripherals;
import edison.vm.device.Printer;

/**
 * A run on standard input and output.
 *
 * @param limit the most instructions that it may take
 */
public record BatchRun(Engine engine, Scheduling scheduling, long limit) {
  public static final long NO_LIMIT = Long.MAX_VALUE;
  public static final BatchRun PLAIN = new BatchRun(Engine.CORE, Scheduling.PLAIN, NO_LIMIT);

  /** Output appears after at most this many instructions: a few milliseconds. */
  private static final long SLICE = 1_000_000;

  public ExitStatus run(Executable program, Streams streams) {
    Console console = new StreamConsole(streams);
    try {
      Machine machine = engine.load(program, scheduling, new Peripherals(console, Printer.NONE));
      return report(program, drive(machine, console), streams);
    } catch (InvalidCodeException problem) {
      throw Refusal.unusable(program.file() + ": " + problem.getMessage());
    }
  }

  /** Runs until the machine can do no more, or has reached the limit with {@code SLICE_USED}. */
  private Stop drive(Machine machine, Console console) {
    while (machine.steps() < limit) {
      Stop stop = machine.run(Math.min(SLICE, limit - machine.steps()));
      console.flush();
      if (stop instanceof Stop.WaitingForKey && !console.isExhausted()) {
        // At the end of the input the machine runs once more, to find that out.
        console.awaitKey();
      } else if (!(stop instanceof Stop.SliceUsed)) {
        return stop;
      }
    }
    return Stop.SLICE_USED;
  }

  private ExitStatus report(Executable program, Stop stop, Streams streams) {
    if (stop instanceof Stop.Ended) {
      return ExitStatus.SUCCESS;
    }
    if (stop instanceof Stop.Deadlock deadlock) {
      streams.err().print(StopReport.of(program, deadlock).text());
      return ExitStatus.DEADLOCK;
    }
    if (stop instanceof Stop.Failed failed) {
      streams.err().print(StopReport.of(program, failed.failure()).text());
    } else if (stop instanceof Stop.Halted halted) {
      streams.err().println(program.file() + ": the processor halted: " + halted.cause());
    } else if (stop instanceof Stop.WaitingForKey) {
      streams
          .err()
          .println(program.file() + ": end of input: the program waits for a key or a switch");
    } else {
      streams
          .err()
          .println(program.file() + ": limit reached: still running after " + limit + " steps");
      return ExitStatus.LIMIT;
    }
    return ExitStatus.FAILED;
  }
}
