package edison.app.session.run;

import edison.app.session.program.StopResolver;
import edison.app.session.report.Report;
import edison.vm.Machine;
import edison.vm.Stop;

/**
 * Runs a machine on the caller's thread until it can do no more, or reaches a limit.
 *
 * @param slice the most instructions after which output appears
 * @param limit the most instructions that the machine may take
 * @param seconds the latest time that a simulated clock may show
 */
public record Driver(long slice, long limit, long seconds) {
  public static final long NO_LIMIT = Long.MAX_VALUE;

  /** {@code afterSlice} serves the other devices, and may end the run with a {@link Refusal}. */
  public Report drive(
      Machine machine, StopResolver resolver, Console console, Runnable afterSlice) {
    String file = resolver.file();
    while (machine.steps() < limit) {
      Stop stop = machine.run(Math.min(slice, limit - machine.steps()));
      console.flush();
      afterSlice.run();
      if (console.isLeft()) {
        return new Report.Interrupted(file);
      } else if (stop instanceof Stop.WaitingForKey) {
        if (!awaitNews(console)) {
          return console.isLeft() ? new Report.Interrupted(file) : new Report.EndOfInput(file);
        }
      } else if (!(stop instanceof Stop.SliceUsed)) {
        // Only a debugger pauses, and it is not driven from here.
        return resolver.report(stop, machine);
      } else if (machine.seconds() > seconds) {
        return new Report.TimeLimit(file, seconds);
      } else if (!console.keepPace(machine)) {
        return new Report.EndOfInput(file);
      }
    }
    return new Report.StepLimit(file, limit, resolver.calls(machine.trace()));
  }

  /** Waits for a key, or for an end of the input that the machine has yet to find out about. */
  private static boolean awaitNews(Console console) {
    return !console.isExhausted() && (console.awaitKey() || console.isExhausted());
  }
}
