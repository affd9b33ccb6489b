package edison.app.session.debug;

import edison.app.session.program.Executable;
import edison.app.session.run.Scheduling;
import edison.panel.machine.MachineThread;
import edison.vm.Machine;
import edison.vm.code.InvalidCodeException;
import edison.vm.debug.Debugger;
import edison.vm.debug.Goal;
import edison.vm.device.Peripherals;
import edison.vm.inspect.Value;
import edison.vm.stepping.Schedule;
import edison.vm.symbols.Step;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * One program under the debugger, on a machine's thread. Any thread may give its orders: none
 * waits, and they are carried out in order.
 */
public final class DebugSession {
  private static final Set<Step.Kind> STOPPING_PLACES =
      Set.of(Step.Kind.STATEMENT, Step.Kind.CONDITION, Step.Kind.GUARD);

  private final Executable program;
  private final Scheduling scheduling;
  private final MachineThread thread;
  private final Debugger debugger;
  private final Machine machine;
  private final DebugObserver observer;

  /** {@code viewer} is called on the machine's thread, and must not wait. */
  public DebugSession(
      Executable program,
      Scheduling scheduling,
      Peripherals peripherals,
      MachineThread thread,
      Consumer<DebugSnapshot> viewer)
      throws InvalidCodeException {
    this.program = program;
    this.scheduling = scheduling;
    this.thread = thread;
    Debugging debugging = Debugging.of(program, scheduling, peripherals);
    debugger = debugging.debugger();
    machine = new ShortSlices(debugging.machine(), System::nanoTime);
    observer = new DebugObserver(thread, debugger, viewer);
  }

  /** What the thread must be given to run, before any order. */
  public Machine machine() {
    return machine;
  }

  /** Whether it was started on this schedule. */
  public boolean replays(Schedule schedule) {
    return scheduling.equals(new Scheduling.Replayed(schedule));
  }

  /** Begins to send snapshots, once the orders given so far have been carried out. */
  public void open() {
    thread.execute(
        loaded -> {
          thread.addListener(observer);
          observer.stateChanged(thread.state());
        });
  }

  public void close() {
    thread.execute(loaded -> thread.removeListener(observer));
  }

  public void runTo(Goal goal) {
    thread.resumeAfter(() -> debugger.aim(goal));
  }

  /** A line without code stands for the next one that has some; so it does for breakpoints. */
  public void runToLine(int line) {
    runTo(Goal.toLine(nextLineWithCode(line)));
  }

  public void setBreakpoints(Set<Integer> lines) {
    Set<Integer> reachable = lines.stream().map(this::nextLineWithCode).collect(Collectors.toSet());
    thread.execute(loaded -> debugger.setBreakpoints(reachable));
  }

  /** A run pauses when one of these variables changes. */
  public void setWatched(List<Value> variables) {
    List<Value> copy = List.copyOf(variables);
    thread.execute(loaded -> debugger.setWatched(copy));
  }

  public void stepBack() {
    travel(Debugger::stepBack);
  }

  public void goTo(long moment) {
    travel(held -> held.goTo(moment));
  }

  public void goToEndOfSchedule() {
    travel(Debugger::runToEndOfSchedule);
  }

  /** Holds the machine, and moves it through its history. */
  private void travel(Consumer<Debugger> move) {
    thread.pause();
    thread.execute(loaded -> move.accept(debugger));
  }

  private int nextLineWithCode(int line) {
    return program.symbols().steps().stream()
        .filter(step -> STOPPING_PLACES.contains(step.kind()))
        .map(step -> step.where().line())
        .filter(own -> own >= line)
        .min(Comparator.naturalOrder())
        .orElse(line);
  }
}
