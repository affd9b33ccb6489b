package edison.app.session.search;

import edison.app.session.debug.Debugging;
import edison.app.session.program.Executable;
import edison.app.session.program.StopResolver;
import edison.app.session.report.SearchReport;
import edison.app.session.run.GivenInput;
import edison.app.session.run.Scheduling;
import edison.app.session.run.Services;
import edison.vm.code.InvalidCodeException;
import edison.vm.debug.Debugger;
import edison.vm.debug.Story;
import edison.vm.device.Peripherals;
import edison.vm.device.Printer;
import edison.vm.device.Terminal;
import edison.vm.search.Budget;
import edison.vm.search.Checks;
import edison.vm.search.Explorer;
import edison.vm.search.Verdict;
import edison.vm.stepping.Schedule;
import edison.vm.stepping.Stepper;
import java.util.Optional;

/** Searches the schedules of a program, on scratch diskettes and without showing its output. */
public final class Exploration {
  private Exploration() {}

  /** The terminal must have at once every key that it will ever give, as {@link GivenInput} has. */
  public static Verdict of(Executable program, Terminal input, Checks checks, Budget budget)
      throws InvalidCodeException {
    Peripherals peripherals = new Peripherals(input, Printer.NONE);
    Services services = new Services(program, peripherals);
    Stepper stepper =
        Stepper.load(services.launch(), program.sourceMap(), checks.grain(), peripherals);
    Verdict verdict = new Explorer(stepper, peripherals, checks, budget).explore();
    if (verdict instanceof Verdict.Found found) {
      return new Verdict.Found(
          found.states(), services.explain(found.end(), stepper.machine()), found.schedule());
    }
    return verdict;
  }

  /** A verdict in the terms of the program's text. A counter-example is replayed for its steps. */
  public static SearchReport report(Executable program, Checks checks, Verdict verdict)
      throws InvalidCodeException {
    StopResolver resolver = StopResolver.of(program);
    if (verdict instanceof Verdict.Found found) {
      return new SearchReport.Found(
          found.states(),
          resolver.fault(found.end()).orElseThrow(),
          found.schedule(),
          story(program, found.schedule()));
    } else if (verdict instanceof Verdict.Incomplete incomplete) {
      return new SearchReport.Incomplete(program.file(), verdict.states(), incomplete.obstacle());
    }
    Verdict.Safe safe = (Verdict.Safe) verdict;
    Optional<SearchReport.LeftWaiting> left = Optional.empty();
    if (safe.leftWaiting().isPresent()) {
      Schedule schedule = safe.leftWaiting().get().schedule();
      left =
          Optional.of(
              new SearchReport.LeftWaiting(
                  resolver.waiters(safe.leftWaiting().get().waiters()),
                  schedule,
                  story(program, schedule)));
    }
    return new SearchReport.Safe(
        program.file(), safe.states(), checks, left, safe.outputs(), safe.skippedTime());
  }

  private static Story story(Executable program, Schedule schedule) throws InvalidCodeException {
    Peripherals peripherals = new Peripherals(GivenInput.of(""), Printer.NONE);
    Debugger debugger =
        Debugging.of(program, new Scheduling.Replayed(schedule), peripherals).debugger();
    debugger.runToEndOfSchedule();
    return Story.of(debugger);
  }
}
