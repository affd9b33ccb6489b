package edison.app.workbench.debug;

import edison.app.session.debug.Debugging;
import edison.app.session.program.Executable;
import edison.app.session.run.Scheduling;
import edison.app.workbench.run.Job;
import edison.app.workbench.run.Operator;
import edison.app.workbench.run.Reporter;
import edison.app.workbench.run.Stage;
import edison.app.workbench.run.Subject;
import edison.panel.machine.MachineThread;
import edison.panel.machine.Processor;
import edison.panel.swing.OnEventThread;
import edison.vm.code.InvalidCodeException;
import edison.vm.debug.Debugger;
import edison.vm.debug.Goal;
import edison.vm.device.Peripherals;
import edison.vm.symbols.Step;
import java.util.Comparator;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** One program under the debugger. It belongs to Swing's thread, and gives the machine's orders. */
final class Session {
  private static final Set<Step.Kind> STOPPING_PLACES =
      Set.of(Step.Kind.STATEMENT, Step.Kind.CONDITION, Step.Kind.GUARD);

  final Subject subject;
  final Scheduling scheduling;
  final Job job;

  private final MachineThread machine;
  private final Debugger debugger;
  private final Lookout lookout;
  private final AtomicReference<Sight> newest = new AtomicReference<>();
  private boolean closed;

  /** Puts the program into the machine. Sights that {@code viewer} is too slow for are dropped. */
  Session(
      Subject subject,
      Scheduling scheduling,
      Operator operator,
      Stage stage,
      Consumer<Sight> viewer)
      throws InvalidCodeException {
    this.subject = subject;
    this.scheduling = scheduling;
    machine = operator.machine();
    Executable program = subject.program();
    Peripherals peripherals = operator.prepare();
    Debugging debugging = Debugging.of(program, scheduling, peripherals);
    Reporter reporter = new Reporter(machine.terminal(), stage);
    debugger = debugging.debugger();
    job =
        new Job(
            program.file(),
            new ShortSlices(debugging.machine(), System::nanoTime),
            Processor.CORE,
            Job.modeFor(program),
            stop -> reporter.report(program, stop));
    Runnable show = OnEventThread.coalescing(() -> showNewest(viewer));
    lookout =
        new Lookout(
            machine,
            debugger,
            sight -> {
              newest.set(sight);
              show.run();
            });
    operator.load(job, peripherals);
  }

  /** Begins to send sights, once the orders given so far have been carried out. */
  void open() {
    machine.execute(
        loaded -> {
          machine.addListener(lookout);
          lookout.stateChanged(machine.state());
        });
  }

  void close() {
    closed = true;
    machine.execute(loaded -> machine.removeListener(lookout));
  }

  void runTo(Goal goal) {
    machine.execute(loaded -> debugger.aim(goal));
    machine.resume();
  }

  void runToLine(int line) {
    runTo(Goal.toLine(nextLineWithCode(line)));
  }

  void setBreakpoints(Set<Integer> lines) {
    Set<Integer> reachable = lines.stream().map(this::nextLineWithCode).collect(Collectors.toSet());
    machine.execute(loaded -> debugger.setBreakpoints(reachable));
  }

  /** Holds the machine, and moves it through its history. */
  void travel(Consumer<Debugger> move) {
    machine.pause();
    machine.execute(loaded -> move.accept(debugger));
  }

  private int nextLineWithCode(int line) {
    return subject.program().symbols().steps().stream()
        .filter(step -> STOPPING_PLACES.contains(step.kind()))
        .map(step -> step.where().line())
        .filter(own -> own >= line)
        .min(Comparator.naturalOrder())
        .orElse(line);
  }

  private void showNewest(Consumer<Sight> viewer) {
    if (!closed) {
      viewer.accept(newest.get());
    }
  }
}
