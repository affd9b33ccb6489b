package edison.app.workbench.run;

import edison.app.workbench.layout.Layout;
import edison.panel.machine.MachineListener;
import edison.panel.machine.MachineThread;
import edison.panel.machine.Processor;
import edison.panel.machine.RunState;
import edison.panel.machine.Speed;
import edison.panel.machine.TerminalMode;
import edison.vm.Stop;
import edison.vm.device.Peripherals;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;

/** Gives the window's one machine a job at a time, and holds it, lets it go on or stops it. */
public final class Operator {
  private final MachineThread machine;
  private final Supplier<Peripherals> connection;
  private final BooleanSupplier consent;
  private final Stage stage;
  private final List<Runnable> listeners = new ArrayList<>();
  private final Transcript transcript;
  private final LampWatch lamps;
  private Consumer<Processor> onLoad = loadedNow -> {};
  private Optional<Processor> processor = Optional.empty();
  private Optional<Job> job = Optional.empty();
  private RunState state = RunState.STOPPED;
  private boolean hasAskedForKeys;

  /** Belongs to the machine's thread, where it tells whose stop is being reported. */
  private Optional<Job> loaded = Optional.empty();

  /**
   * @param connection gives a new machine its peripherals, with the window's diskettes in them
   * @param consent tells whether the present job may be ended for another
   */
  public Operator(
      MachineThread machine,
      Supplier<Peripherals> connection,
      BooleanSupplier consent,
      Stage stage) {
    this.machine = machine;
    this.connection = connection;
    this.consent = consent;
    this.stage = stage;
    transcript = new Transcript(machine.terminal());
    lamps = new LampWatch(machine, stage, this::announce);
    machine.addListener(lamps);
    machine.addListener(
        new MachineListener() {
          @Override
          public void stateChanged(RunState now) {
            SwingUtilities.invokeLater(() -> noteState(now));
          }

          @Override
          public void stopped(Stop stop) {
            Optional<Job> whose = loaded;
            SwingUtilities.invokeLater(
                () -> whose.filter(Operator.this::isDoing).ifPresent(same -> finish(same, stop)));
          }
        });
  }

  public MachineThread machine() {
    return machine;
  }

  /** Hears when the state, the job or the speed changes. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  /** Sets the one listener that hears which processor each job brings. */
  void onLoad(Consumer<Processor> listener) {
    onLoad = listener;
  }

  /** The processor that the front panel is wired to; none until a job has been loaded. */
  public Optional<Processor> processor() {
    return processor;
  }

  public RunState state() {
    return state;
  }

  public boolean isDoing(Job wanted) {
    return job.equals(Optional.of(wanted));
  }

  /** Whether {@link #prepare} may be called. The user is asked if it could cost work. */
  public boolean mayPrepare() {
    return consent.getAsBoolean();
  }

  /** Ends the present job, and gives the peripherals to build the next one's machine with. */
  public Peripherals prepare() {
    breakOff();
    job = Optional.empty();
    stage.clearMarks();
    Peripherals peripherals = connection.get();
    announce();
    return peripherals;
  }

  /** Puts a job into the machine and leaves it standing. */
  public void load(Job next, Peripherals peripherals) {
    job = Optional.of(next);
    hasAskedForKeys = false;

    machine.terminal().setMode(next.mode());
    machine.load(next.machine(), peripherals, next.processor());
    machine.execute(installed -> loaded = Optional.of(next));
    processor = Optional.of(next.processor());
    onLoad.accept(next.processor());
  }

  /** Runs a job under a heading that names the seed, if its machine has one. */
  public void start(Job next, OptionalLong seed, Peripherals peripherals) {
    load(next, peripherals);
    transcript.begin(next, seed);
    lamps.watch(peripherals);
    stage.showLayout(layoutFor(next));
    stage.focusTerminal();
    machine.resume();
    tellState(RunState.RUNNING);
    announce();
  }

  public void pauseOrResume() {
    if (state.isRunning()) {
      machine.pause();
    } else {
      machine.resume();
    }
  }

  public void stop() {
    breakOff();
    job.ifPresent(stopped -> stage.tell("Stopped " + stopped.title()));
  }

  /** Whoever has slowed the machine down to watch its panel is left in front of it. */
  private Layout layoutFor(Job next) {
    boolean watches = stage.layout() == Layout.MACHINE && machine.speed() != Speed.FLAT_OUT;
    return watches || next.mode() == TerminalMode.VT52 ? Layout.MACHINE : Layout.WRITE;
  }

  private void finish(Job finished, Stop stop) {
    finished.onStop().accept(stop);
    transcript.end(stop);
    lamps.release();
    // After a program that reads, typing ahead must not spill into the text.
    if (!hasAskedForKeys) {
      stage.leaveTerminal();
    }
  }

  private void noteState(RunState now) {
    state = now;
    if (now == RunState.WAITING_FOR_KEY) {
      hasAskedForKeys = true;
      lamps.rest();
    }
    tellState(now);
    announce();
  }

  private void breakOff() {
    machine.stop();
    transcript.breakOff();
    lamps.release();
  }

  private void announce() {
    listeners.forEach(Runnable::run);
  }

  private void tellState(RunState now) {
    job.ifPresent(
        present -> {
          switch (now) {
            case RUNNING -> stage.tell("Running " + present.title());
            case WAITING_FOR_KEY ->
                stage.tell("Running " + present.title() + ": waiting for a key");
            case PAUSED -> stage.tell("Paused " + present.title());
            case STOPPED -> {}
          }
        });
  }
}
