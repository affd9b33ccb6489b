package edison.panel;

import static org.assertj.core.api.Assertions.assertThat;

import edison.panel.machine.MachineThread;
import edison.panel.machine.Processor;
import edison.panel.machine.RunState;
import edison.panel.machine.Snapshot;
import edison.vm.device.Peripherals;
import edison.vm.pdp11.Pdp11;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;

/** A machine's thread with a PDP-11 on it, and some programs for that. */
public final class Bench implements AutoCloseable {
  public static final int ORIGIN = 01000;

  /** Sends every key back to the screen. */
  public static final List<Integer> ECHO =
      List.of(0105737, 0177560, 0100375, 0113737, 0177562, 0177566, 0000771);

  /** Counts in R0 for ever. */
  public static final List<Integer> COUNT = List.of(0005200, 0000776);

  /** Sends x and a line feed for ever. */
  public static final List<Integer> FLOOD =
      List.of(0112737, 0170, 0177566, 0112737, 012, 0177566, 0000771);

  private static final Duration PATIENCE = Duration.ofSeconds(60);

  public final MachineThread machine = new MachineThread();

  /** Switches on a PDP-11 that holds the program and stands at its first word. */
  public Peripherals load(List<Integer> program) {
    Peripherals peripherals = machine.newPeripherals();
    Pdp11 computer = new Pdp11(peripherals);
    for (int index = 0; index < program.size(); index++) {
      computer.deposit(ORIGIN + 2 * index, program.get(index));
    }
    computer.start(ORIGIN);
    machine.load(computer, peripherals, Processor.PDP11);
    return peripherals;
  }

  public void run(List<Integer> program) {
    load(program);
    machine.resume();
  }

  public Snapshot now() {
    return machine.nextSnapshot().join();
  }

  public Snapshot await(Predicate<Snapshot> condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    Snapshot snapshot = now();
    while (!condition.test(snapshot)) {
      assertThat(deadline - System.nanoTime()).as("time left, at %s", snapshot).isPositive();
      LockSupport.parkNanos(2_000_000);
      snapshot = now();
    }
    return snapshot;
  }

  public Snapshot await(RunState state) {
    return await(snapshot -> snapshot.state() == state);
  }

  /** The terminal's text, once the machine has nothing more to do. */
  public String screenAtRest() {
    await(RunState.WAITING_FOR_KEY);
    return machine.terminal().screen().text();
  }

  public int register(int number) {
    return now().registers().get(number).word();
  }

  @Override
  public void close() {
    machine.close();
  }
}
