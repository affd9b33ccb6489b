package edison.panel.machine;

import edison.vm.Machine;
import edison.vm.Stop;
import edison.vm.device.Peripherals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * Drives a machine in slices on a thread of its own. Any thread may give orders: none waits, and
 * they are carried out in order between slices. While there is nothing to run, the thread sleeps.
 *
 * <p>An exception from the machine or an order goes to the thread's uncaught-exception handler. The
 * machine is then dropped, and the thread lives on for the next one.
 */
public final class MachineThread implements AutoCloseable {
  private static final long FRAME_NANOS = 1_000_000_000 / 30;

  /** Showing every tick of a machine that only waits would keep the host busy. */
  private static final long QUIET_FRAME_NANOS = 500_000_000;

  private static final int UPCOMING_LINES = 16;
  private static final int ADDRESSES = 1 << 16;

  private final Queue<Runnable> orders = new ConcurrentLinkedQueue<>();
  private final List<MachineListener> listeners = new CopyOnWriteArrayList<>();
  private final TerminalLine terminal = new TerminalLine(this::order);
  private final PrinterLine printer = new PrinterLine(this::order);
  private final LoadedMachine loaded = new LoadedMachine(newPeripherals());
  private final ConsoleLogic logic = new ConsoleLogic(loaded);
  private final Console console = new Console(move -> order(() -> move.accept(logic)));
  private final Thread thread = new Thread(this::serve, "Edison machine");
  private volatile Snapshot snapshot;
  private volatile Speed speed = Speed.FLAT_OUT;
  private volatile boolean closed;

  private DriveLights driveLights = new DriveLights(loaded.peripherals(), System.nanoTime());
  private int storeAddress;
  private int storeWords;
  private boolean unpublished;
  private long publishedAt = System.nanoTime();

  public MachineThread() {
    snapshot = takeSnapshot(publishedAt);
    thread.setDaemon(true);
    thread.start();
  }

  public TerminalLine terminal() {
    return terminal;
  }

  public PrinterLine printer() {
    return printer;
  }

  public Console console() {
    return console;
  }

  /** This terminal and printer, with two empty drives, to build a machine with. */
  public Peripherals newPeripherals() {
    return new Peripherals(terminal, printer);
  }

  /** Replaces the machine by one that stands still, as for a program to be toggled in. */
  public void load(Machine machine, Peripherals peripherals, Processor processor) {
    order(() -> install(machine, peripherals, processor));
  }

  /** Replaces the machine and runs the new one. */
  public void start(Machine machine, Peripherals peripherals, Processor processor) {
    order(
        () -> {
          install(machine, peripherals, processor);
          proceed();
        });
  }

  public void pause() {
    order(loaded::pause);
  }

  /** Lets the machine go on, and puts the console's HALT switch back to ENABLE. */
  public void resume() {
    order(this::proceed);
  }

  /** Carries out a task and then resumes, with no slice between the two. */
  public void resumeAfter(Runnable task) {
    order(
        () -> {
          task.run();
          proceed();
        });
  }

  /** Ends the run and drops the keys not yet read. The store can still be examined. */
  public void stop() {
    order(
        () -> {
          loaded.stop();
          terminal.dropKeys();
        });
  }

  public Speed speed() {
    return speed;
  }

  public void setSpeed(Speed newSpeed) {
    speed = newSpeed;
    order(() -> loaded.setSpeed(newSpeed));
  }

  /** Does something to the machine between two slices, and lets it go on if it was waiting. */
  public void execute(Consumer<Machine> task) {
    order(() -> task.accept(loaded.machine()));
  }

  /**
   * Carries out a task between two slices, and waits for its result. A listener may call this too.
   *
   * @throws IOException if the task does, or if the thread has been closed
   */
  public <T> T interject(Aside.Task<T> task) throws IOException {
    Aside aside = new Aside(loaded, terminal);
    if (Thread.currentThread().equals(thread)) {
      return task.perform(aside);
    }
    FutureTask<T> result = new FutureTask<>(() -> task.perform(aside));
    order(result);
    return Aside.await(result, thread);
  }

  /** Lets a waiting machine look at its devices again, after one has been changed from outside. */
  public void wake() {
    order(loaded::wake);
  }

  /** Chooses the words that snapshots carry. */
  public void showStore(int address, int words) {
    order(
        () -> {
          storeAddress = address;
          storeWords = words;
        });
  }

  public Snapshot snapshot() {
    return snapshot;
  }

  public RunState state() {
    return snapshot.state();
  }

  /** A snapshot in which every order given so far has been carried out. */
  public CompletableFuture<Snapshot> nextSnapshot() {
    CompletableFuture<Snapshot> next = new CompletableFuture<>();
    enqueue(
        () -> {
          publish(System.nanoTime());
          next.complete(snapshot);
        });
    return next;
  }

  public void addListener(MachineListener listener) {
    listeners.add(listener);
  }

  public void removeListener(MachineListener listener) {
    listeners.remove(listener);
  }

  /** Ends the thread after the slice that it is in. */
  @Override
  public void close() {
    closed = true;
    LockSupport.unpark(thread);
  }

  private void order(Runnable order) {
    enqueue(
        () -> {
          order.run();
          unpublished = true;
          loaded.wake();
        });
  }

  private void enqueue(Runnable task) {
    orders.add(task);
    LockSupport.unpark(thread);
  }

  private void install(Machine machine, Peripherals peripherals, Processor processor) {
    loaded.load(machine, peripherals, processor);
    driveLights = new DriveLights(peripherals, System.nanoTime());
    logic.connect();
    terminal.disconnect();
  }

  private void proceed() {
    logic.enable();
    loaded.resume();
  }

  private void serve() {
    while (!closed) {
      try {
        takeTurn();
      } catch (RuntimeException | StackOverflowError | OutOfMemoryError | AssertionError problem) {
        loaded.abandon();
        unpublished = true;
        thread.getUncaughtExceptionHandler().uncaughtException(thread, problem);
      }
    }
  }

  private void takeTurn() {
    Runnable order = orders.poll();
    if (order != null) {
      order.run();
      reportStop();
    }
    long now = System.nanoTime();
    long rest = Long.MAX_VALUE;
    if (loaded.state() == RunState.RUNNING) {
      rest = loaded.advance(now);
      unpublished |= rest == 0 && (!isQuiet() || now - publishedAt >= QUIET_FRAME_NANOS);
      reportStop();
    }
    if (unpublished || snapshot.driveLights().contains(true)) {
      rest = Math.min(rest, publishWhenDue(now));
    }
    if (rest > 0 && orders.isEmpty()) {
      LockSupport.parkNanos(this, rest);
    }
  }

  /**
   * However fast the machine writes, displays hear of it once a frame; but at once that it has been
   * halted. Gives the time to wait.
   */
  private long publishWhenDue(long now) {
    boolean isHalted = snapshot.state().isRunning() && !loaded.state().isRunning();
    long wait = isHalted && orders.isEmpty() ? 0 : publishedAt + FRAME_NANOS - now;
    if (wait <= 0) {
      publish(now);
    }
    return Math.max(0, wait);
  }

  private boolean isQuiet() {
    return loaded.isResting() && loaded.machine().quietSeconds() > 0;
  }

  private void reportStop() {
    Optional<Stop> stop = loaded.takeUnreportedStop();
    if (stop.isPresent()) {
      if (loaded.state() == RunState.STOPPED) {
        terminal.dropKeys();
      }
      publish(System.nanoTime());
      listeners.forEach(listener -> listener.stopped(stop.get()));
    }
  }

  private void publish(long now) {
    RunState before = snapshot.state();
    unpublished = false;
    publishedAt = now;
    terminal.publish();
    printer.publish();
    snapshot = takeSnapshot(now);
    loaded.samples().clear();
    for (MachineListener listener : listeners) {
      listener.published();
      if (snapshot.state() != before) {
        listener.stateChanged(snapshot.state());
      }
    }
  }

  private Snapshot takeSnapshot(long now) {
    Machine machine = loaded.machine();
    List<Snapshot.Word> store = new ArrayList<>();
    int end = Math.min(ADDRESSES, storeAddress + 2 * storeWords);
    for (int address = storeAddress; address < end; address += 2) {
      store.add(new Snapshot.Word(address, machine.examine(address)));
    }
    return new Snapshot(
        loaded.state(),
        loaded.processor(),
        machine.steps(),
        logic.switches(),
        logic.lamps(),
        machine.registers(),
        machine.upcoming(UPCOMING_LINES),
        store,
        driveLights.at(now));
  }
}
