package edison.panel.machine;

import edison.vm.Machine;
import edison.vm.Stop;
import edison.vm.device.Peripherals;
import java.util.Optional;
import java.util.OptionalLong;

/** The loaded machine and whether it is running. It belongs to the machine's thread. */
final class LoadedMachine {
  private final Pacer pacer = new Pacer();
  private final BusSamples samples = new BusSamples();
  private Machine machine = NoMachine.INSTANCE;
  private Peripherals peripherals;
  private Optional<Processor> processor = Optional.empty();
  private Speed speed = Speed.FLAT_OUT;
  private RunState state = RunState.STOPPED;
  private Stop lastStop = Stop.SLICE_USED;
  private Optional<Stop> unreported = Optional.empty();
  private long motion;

  /** When a machine that only waits for its clock is to be run again. */
  private OptionalLong restEnd = OptionalLong.empty();

  LoadedMachine(Peripherals peripherals) {
    this.peripherals = peripherals;
  }

  void load(Machine newMachine, Peripherals newPeripherals, Processor kind) {
    machine = newMachine;
    peripherals = newPeripherals;
    processor = Optional.of(kind);
    state = RunState.STOPPED;
    lastStop = Stop.SLICE_USED;
    motion++;
  }

  /** Gives up a machine that has thrown an exception, since nothing it says can be trusted. */
  void abandon() {
    machine = NoMachine.INSTANCE;
    processor = Optional.empty();
    state = RunState.STOPPED;
  }

  void setSpeed(Speed newSpeed) {
    speed = newSpeed;
    restartPacer();
  }

  void resume() {
    if (processor.isPresent() && !state.isRunning()) {
      state = RunState.RUNNING;
      motion++;
      restartPacer();
    }
  }

  void pause() {
    if (state.isRunning()) {
      state = RunState.PAUSED;
    }
  }

  void stop() {
    state = RunState.STOPPED;
  }

  /** Lets a waiting machine look again at whatever it waits for. */
  void wake() {
    restEnd = OptionalLong.empty();
    if (state == RunState.WAITING_FOR_KEY) {
      state = RunState.RUNNING;
    }
  }

  /** Executes one instruction of a machine that is not running. */
  void step() {
    if (processor.isPresent()) {
      motion++;
      state = RunState.PAUSED;
      run(1);
      pause();
    }
  }

  /** Runs at full speed until the machine waits or stops, but for no more than so many steps. */
  void hurry(long steps) {
    wake();
    if (state == RunState.RUNNING) {
      run(steps);
    }
  }

  boolean reset(int address) {
    if (!machine.start(address)) {
      return false;
    }
    lastStop = Stop.SLICE_USED;
    motion++;
    return true;
  }

  /** Runs the next slice; or, if it is not yet due, gives the nanoseconds until it is. */
  long advance(long now) {
    if (restEnd.isPresent() && restEnd.getAsLong() - now > 0) {
      return restEnd.getAsLong() - now;
    }
    long slice = pacer.nextSlice();
    if (slice == 0) {
      return pacer.restLeft(now);
    }
    run(slice);
    samples.add(machine, machine.bus(), peripherals.displayRegister());
    long rest = machine.restNanos(now);
    restEnd = rest > 0 ? OptionalLong.of(now + rest) : OptionalLong.empty();
    return 0;
  }

  /** Whether the machine runs, but has nothing to do before the next tick of its clock. */
  boolean isResting() {
    return state == RunState.RUNNING && restEnd.isPresent();
  }

  private void run(long steps) {
    lastStop = machine.run(steps);
    if (lastStop instanceof Stop.WaitingForKey) {
      state = RunState.WAITING_FOR_KEY;
    } else if (!(lastStop instanceof Stop.SliceUsed)) {
      state = lastStop instanceof Stop.Paused ? RunState.PAUSED : RunState.STOPPED;
      unreported = Optional.of(lastStop);
    }
  }

  private void restartPacer() {
    processor.ifPresent(kind -> pacer.restart(speed.stepsPerSecond(kind), System.nanoTime()));
  }

  /** Why the machine stopped by itself, once for each time that it does. */
  Optional<Stop> takeUnreportedStop() {
    Optional<Stop> stop = unreported;
    unreported = Optional.empty();
    return stop;
  }

  /** A count that changes whenever the machine is replaced, reset or set going. */
  long motion() {
    return motion;
  }

  Stop lastStop() {
    return lastStop;
  }

  RunState state() {
    return state;
  }

  Machine machine() {
    return machine;
  }

  Peripherals peripherals() {
    return peripherals;
  }

  Optional<Processor> processor() {
    return processor;
  }

  BusSamples samples() {
    return samples;
  }
}
