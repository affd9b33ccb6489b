package edison.app.session.search;

import edison.app.session.debug.Debugging;
import edison.app.session.program.Executable;
import edison.app.session.program.StopResolver;
import edison.app.session.report.SearchReport;
import edison.app.session.run.GivenInput;
import edison.app.session.run.Scheduling;
import edison.app.session.run.Services;
import edison.vm.Machine;
import edison.vm.Stop;
import edison.vm.code.InvalidCodeException;
import edison.vm.debug.Debugger;
import edison.vm.debug.StepView;
import edison.vm.debug.Story;
import edison.vm.device.Peripherals;
import edison.vm.device.Printer;
import edison.vm.device.Terminal;
import edison.vm.inspect.Accounts;
import edison.vm.search.Budget;
import edison.vm.search.Checks;
import edison.vm.search.Explorer;
import edison.vm.search.Verdict;
import edison.vm.stepping.Schedule;
import edison.vm.stepping.Stepper;
import java.util.ArrayList;
import java.util.List;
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

  /** A verdict in the terms of the program's text, with the steps that bear on it. */
  public static SearchReport report(Executable program, Checks checks, Verdict verdict)
      throws InvalidCodeException {
    return report(program, checks, verdict, false);
  }

  /** A counter-example is replayed for its steps, and for what its last state can tell. */
  public static SearchReport report(
      Executable program, Checks checks, Verdict verdict, boolean hasAllSteps)
      throws InvalidCodeException {
    StopResolver resolver = StopResolver.of(program);
    if (verdict instanceof Verdict.Found found) {
      Replay replay = Replay.of(program, found.schedule(), hasAllSteps);
      Stop end = replay.end().getClass() == found.end().getClass() ? replay.end() : found.end();
      return new SearchReport.Found(
          found.states(), resolver.fault(end).orElseThrow(), found.schedule(), replay.story());
    } else if (verdict instanceof Verdict.Incomplete incomplete) {
      return new SearchReport.Incomplete(program.file(), verdict.states(), incomplete.obstacle());
    }
    Verdict.Safe safe = (Verdict.Safe) verdict;
    Optional<SearchReport.LeftWaiting> left = Optional.empty();
    if (safe.leftWaiting().isPresent()) {
      Schedule schedule = safe.leftWaiting().get().schedule();
      Replay replay = Replay.of(program, schedule, hasAllSteps);
      List<Stop.Waiter> waiters = Accounts.leftWaiting(replay.machine(), program.sourceMap());
      left =
          Optional.of(
              new SearchReport.LeftWaiting(resolver.waiters(waiters), schedule, replay.story()));
    }
    return new SearchReport.Safe(
        program.file(), safe.states(), checks, left, safe.outputs(), safe.skippedTime());
  }

  /** A schedule that has been run to its end. */
  private record Replay(Machine machine, Stop end, Story story) {
    /** A schedule may stop short of the moves in which processes find out that they must wait. */
    private static final int CLOSING_MOVES = 10_000;

    static Replay of(Executable program, Schedule schedule, boolean hasAllSteps)
        throws InvalidCodeException {
      Peripherals peripherals = new Peripherals(GivenInput.of(""), Printer.NONE);
      Debugging debugging = Debugging.of(program, new Scheduling.Replayed(schedule), peripherals);
      Debugger debugger = debugging.debugger();
      List<StepView> heard = new ArrayList<>();
      if (hasAllSteps) {
        debugger.listen(heard::add);
      }
      debugger.runToEndOfSchedule();
      Stop end = debugging.machine().run(CLOSING_MOVES);
      return new Replay(
          debugging.machine(),
          end,
          hasAllSteps ? Story.whole(debugger, heard) : Story.of(debugger));
    }
  }
}
