package edison.vm.core;

import edison.vm.CodePosition;
import edison.vm.Failure;
import edison.vm.Machine;
import edison.vm.Stop;
import edison.vm.code.Architecture;
import edison.vm.code.InvalidCodeException;
import edison.vm.device.IoPage;
import edison.vm.device.Peripherals;
import edison.vm.register.Instruction;
import edison.vm.register.RegisterListing;
import edison.vm.register.Style;
import edison.vm.steering.Activation;
import edison.vm.steering.Steering;
import edison.vm.steering.Tape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The register core, running one program and the libraries that it loads. */
public final class RegisterCore implements Machine {
  /**
   * The JVM compiles a method that returns now and then better than one that never does. A burst is
   * also the time slice of wide code, wherever the host's own slices end.
   */
  private static final int LONGEST_BURST = 20_000;

  final Parts parts;

  private final Peripherals peripherals;
  private final Interpreter interpreter;
  private Optional<Launch> launch = Optional.empty();

  /** What every further run answers, once there is nothing left to do. */
  private Optional<Stop> end = Optional.of(new Stop.Halted("no program is loaded"));

  private boolean allWait;

  RegisterCore(Architecture architecture, Style style, Peripherals peripherals) {
    this.peripherals = peripherals;
    parts = new Parts(architecture, style, peripherals);
    interpreter = new Interpreter(parts, peripherals);
  }

  /** Verifies and translates a program; the style is {@code FAST} or {@code POLLED}. */
  public static RegisterCore load(Launch launch, Style style, Peripherals peripherals)
      throws InvalidCodeException {
    RegisterCore core = new RegisterCore(launch.architecture(), style, peripherals);
    core.enter(launch);
    return core;
  }

  /** Loads a program whose processes move only when they are told to. */
  public static Steering steer(Launch launch, Peripherals peripherals) throws InvalidCodeException {
    Tape tape = new Tape(peripherals.terminal());
    peripherals.plug(tape);
    RegisterCore core = load(launch, Style.OBSERVED, peripherals);
    WideControl wide = core.parts.wide;
    return wide == null ? new EdisonSteering(core, tape) : new WideSteering(core, wide, tape);
  }

  void enter(Launch program) throws InvalidCodeException {
    Startup.enter(parts, program);
    if (program.architecture().isWide()) {
      parts.wide = new WideControl(parts, program.capacity(), peripherals.terminal());
    }
    launch = Optional.of(program);
    end = Optional.empty();
    allWait = false;
  }

  @Override
  public Stop run(long steps) {
    if (end.isPresent()) {
      return end.get();
    }
    Turn turn = allWait && !parts.scheduler.resume() ? Turn.ALL_WAIT : Turn.GOES_ON;
    try {
      for (long left = steps; left > 0 && turn == Turn.GOES_ON; ) {
        int burst = (int) Math.min(left, LONGEST_BURST - steps() % LONGEST_BURST);
        turn = interpreter.run(burst);
        left -= burst;
        if (parts.wide != null && turn == Turn.GOES_ON && steps() % LONGEST_BURST == 0) {
          turn = parts.wide.endTimeSlice();
        }
      }
    } catch (Fault fault) {
      return finish(new Stop.Failed(failureOf(fault)));
    }
    allWait = turn == Turn.ALL_WAIT;
    return switch (turn) {
      case GOES_ON, SLICE_ENDS -> Stop.SLICE_USED;
      case PAUSED -> Stop.PAUSED;
      case NEEDS_KEY -> Stop.WAITING_FOR_KEY;
      case ALL_WAIT -> standstill();
      case ENDED -> finish(Stop.ENDED);
    };
  }

  private Stop standstill() {
    if (parts.wide != null) {
      return finish(deadlock());
    }
    return keyMayCome() ? Stop.WAITING_FOR_KEY : deadlock();
  }

  private Stop finish(Stop stop) {
    end = Optional.of(stop);
    return stop;
  }

  /** Runs one process of observed code up to its next event. */
  Turn runProcess(ProcessState process) {
    parts.scheduler.select(process);
    return interpreter.run(LONGEST_BURST);
  }

  private boolean keyMayCome() {
    return parts.probes.awaits(IoPage.SWITCH_REGISTER)
        || (parts.probes.awaits(IoPage.KEYBOARD_STATUS) && !peripherals.terminal().isExhausted());
  }

  Failure failureOf(Fault fault) {
    return new Failure(
        parts.wide == null ? fault.reason : parts.wide.reasonOf(fault),
        fault.getMessage(),
        Traceback.positions(parts, parts.scheduler.current(), fault.instruction));
  }

  Stop.Deadlock deadlock() {
    if (parts.wide != null) {
      return new Stop.Deadlock(parts.wide.waiters());
    }
    List<Stop.Waiter> waiters = new ArrayList<>();
    for (ProcessState process : parts.scheduler.alive()) {
      String name = parts.scheduler.nameOf(process);
      Instruction at = process.lastWait == null ? process.next : process.lastWait;
      waiters.add(new Stop.Waiter(name, Traceback.positions(parts, process, at)));
    }
    return new Stop.Deadlock(waiters);
  }

  /** Where the running process stands, then the calls that led there. */
  public List<Activation> calls() {
    ProcessState process = parts.scheduler.current();
    return Traceback.of(parts, process, process.next);
  }

  @Override
  public List<CodePosition> trace() {
    ProcessState process = parts.scheduler.current();
    return process.next == null ? List.of() : Traceback.positions(parts, process, process.next);
  }

  @Override
  public long steps() {
    return interpreter.steps();
  }

  @Override
  public long seconds() {
    return parts.wide == null ? 0 : parts.wide.clock.now / Clock.SECOND;
  }

  @Override
  public OptionalInt examine(int address) {
    int word = parts.addresses.peek(address & ~1);
    return word == IoPage.NO_ANSWER ? OptionalInt.empty() : OptionalInt.of(word);
  }

  @Override
  public boolean deposit(int address, int word) {
    parts.scheduler.wakeAll();
    return parts.addresses.write(address & ~1, word);
  }

  @Override
  public List<Register> registers() {
    ProcessState process = parts.scheduler.current();
    return List.of(
        new Register("p", bus().address()),
        new Register("b", 2 * process.frame),
        new Register("t", 2 * process.limit),
        new Register("process", process == parts.scheduler.main ? 0 : process.constant & 0xFFFF),
        new Register(
            "alive",
            parts.wide == null
                ? parts.scheduler.aliveCount()
                : parts.wide.tasks.alive.cardinality()));
  }

  @Override
  public List<Line> upcoming(int count) {
    ProcessState process = parts.scheduler.current();
    List<Line> lines = new ArrayList<>();
    Optional<LoadedProgram> program = parts.programs.holding(bus().address());
    if (program.isPresent()) {
      RegisterListing listing = program.get().listing(process.inGuard);
      for (Instruction instruction : listing.from(process.next, count)) {
        lines.add(new Line(instruction.origin, listing.textOf(instruction).strip()));
      }
    }
    return lines;
  }

  @Override
  public Bus bus() {
    ProcessState process = parts.scheduler.current();
    if (process.next == null) {
      return new Bus(0, 0);
    }
    int register = 2 * (process.frame + process.next.a);
    return new Bus(process.next.origin, Math.max(0, parts.addresses.word(register)));
  }

  /** Register code has no addresses of its own, so the core can only start afresh, from 0. */
  @Override
  public boolean start(int address) {
    if (address != 0 || launch.isEmpty()) {
      return false;
    }
    parts.addresses.reset();
    try {
      enter(launch.get());
      return true;
    } catch (InvalidCodeException damage) {
      return false;
    }
  }
}
