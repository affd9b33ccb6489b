package edison.vm.core;

import edison.vm.CodePosition;
import edison.vm.Failure;
import edison.vm.Machine;
import edison.vm.Stop;
import edison.vm.code.Architecture;
import edison.vm.code.Header;
import edison.vm.code.InvalidCodeException;
import edison.vm.core.interpreter.Interpreter;
import edison.vm.core.memory.Fault;
import edison.vm.core.memory.LoadedProgram;
import edison.vm.core.memory.Memory;
import edison.vm.core.process.Activation;
import edison.vm.core.process.ProcessModel;
import edison.vm.core.process.ProcessState;
import edison.vm.core.process.ProgramEntry;
import edison.vm.core.process.RunStatus;
import edison.vm.core.process.cobegin.CobeginModel;
import edison.vm.core.process.tasks.TaskModel;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.RegisterListing;
import edison.vm.core.register.Style;
import edison.vm.device.Bus;
import edison.vm.device.IoPage;
import edison.vm.device.Peripherals;
import edison.vm.symbols.SourceMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The register core, running one program and the libraries that it loads. */
public final class RegisterCore implements Machine {
  /**
   * The JVM compiles a method that returns now and then better than one that never does. A burst is
   * also the time slice of a task, wherever the host's own slices end.
   */
  private static final int LONGEST_BURST = 20_000;

  final Memory memory;
  private final Peripherals peripherals;
  private ProcessModel model;
  private Interpreter interpreter;

  /** The instructions of the programs that have been entered before this one. */
  private long earlierSteps;

  private Optional<Launch> launch = Optional.empty();

  /** What every further run answers, once there is nothing left to do. */
  private Optional<Stop> end = Optional.of(new Stop.Halted("no program is loaded"));

  private boolean allWait;

  RegisterCore(Architecture architecture, Style style, SourceMap source, Peripherals peripherals) {
    this.peripherals = peripherals;
    memory = new Memory(architecture, style, source, peripherals);
    // Until a program comes there is one process, which stands nowhere.
    model = new CobeginModel(memory, new ProgramEntry(null, 0, 0, 0), peripherals);
    interpreter = new Interpreter(memory, model);
  }

  /** Verifies and translates a program. */
  public static RegisterCore load(Launch launch, Style style, Peripherals peripherals)
      throws InvalidCodeException {
    return load(launch, style, SourceMap.NONE, peripherals);
  }

  /** Observed code takes note of the marks that the source has. */
  public static RegisterCore load(
      Launch launch, Style style, SourceMap source, Peripherals peripherals)
      throws InvalidCodeException {
    RegisterCore core = new RegisterCore(launch.architecture(), style, source, peripherals);
    core.enter(launch);
    return core;
  }

  void enter(Launch program) throws InvalidCodeException {
    ProgramEntry entry = Startup.enter(memory, program);
    model =
        switch (program.architecture().header().processes()) {
          case COBEGIN -> new CobeginModel(memory, entry, peripherals);
          case TASKS -> new TaskModel(memory, entry, program.capacity(), peripherals.terminal());
        };
    earlierSteps = steps();
    interpreter = new Interpreter(memory, model);
    launch = Optional.of(program);
    end = Optional.empty();
    allWait = false;
  }

  @Override
  public Stop run(long steps) {
    if (end.isPresent()) {
      return end.get();
    }
    RunStatus status = allWait && !model.resume() ? RunStatus.ALL_WAIT : RunStatus.GOES_ON;
    try {
      for (long left = steps; left > 0 && status == RunStatus.GOES_ON; ) {
        int burst = (int) Math.min(left, LONGEST_BURST - steps() % LONGEST_BURST);
        status = interpreter.run(burst);
        left -= burst;
        if (status == RunStatus.GOES_ON && steps() % LONGEST_BURST == 0) {
          status = model.endTimeSlice();
        }
      }
    } catch (Fault fault) {
      return finish(new Stop.Failed(failureOf(fault)));
    }
    allWait = status == RunStatus.ALL_WAIT;
    return switch (status) {
      case GOES_ON, SLICE_ENDS -> Stop.SLICE_USED;
      case PAUSED -> Stop.PAUSED;
      case NEEDS_KEY -> Stop.WAITING_FOR_KEY;
      case ALL_WAIT -> model.awaitsHost() ? Stop.WAITING_FOR_KEY : atStandstill();
      case ENDED -> finish(Stop.ENDED);
    };
  }

  /** What it means that every process waits for good. */
  public Stop atStandstill() {
    return switch (header().standstill()) {
      case DEADLOCK -> new Stop.Deadlock(model.table().waiters());
      case END -> Stop.ENDED;
    };
  }

  private Stop finish(Stop stop) {
    end = Optional.of(stop);
    return stop;
  }

  /** Runs the running process of observed code up to its next event. */
  public RunStatus runToEvent() {
    RunStatus status;
    do {
      status = interpreter.run(Integer.MAX_VALUE);
    } while (status == RunStatus.SLICE_ENDS);
    return status;
  }

  /** How many words a stepped run has copied, filled or compared in blocks. */
  public long bulkWords() {
    return memory.store.bulkWords;
  }

  public Header header() {
    return memory.store.architecture.header();
  }

  public ProcessModel model() {
    return model;
  }

  public Failure failureOf(Fault fault) {
    return new Failure(model.reasonOf(fault), fault.getMessage(), positionsAt(fault.instruction));
  }

  private List<CodePosition> positionsAt(Instruction at) {
    return Activation.positions(model.table().calls(model.running(), at));
  }

  /** The signed word of the store, or the state of the device, at a position. */
  public int wordAt(int position) {
    int[] s = memory.store.words;
    if (position < s.length) {
      return position < 0 ? 0 : s[position];
    }
    // What the keyboard's data register will give shows only in its status.
    return memory.addresses.peek(
        2 * position == IoPage.KEYBOARD_DATA ? IoPage.KEYBOARD_STATUS : 2 * position);
  }

  /** The position that an address in the store names. */
  public int positionOf(int address) {
    return memory.store.positionOf(address);
  }

  @Override
  public List<CodePosition> trace() {
    Instruction next = model.running().next;
    return next == null ? List.of() : positionsAt(next);
  }

  @Override
  public long steps() {
    return earlierSteps + interpreter.steps();
  }

  @Override
  public long seconds() {
    return model.seconds();
  }

  @Override
  public OptionalInt examine(int address) {
    int word = memory.addresses.peek(address & ~1);
    return word == IoPage.NO_ANSWER ? OptionalInt.empty() : OptionalInt.of(word);
  }

  @Override
  public boolean deposit(int address, int word) {
    model.noteDeposit();
    return memory.addresses.write(address & ~1, word);
  }

  @Override
  public List<Register> registers() {
    ProcessState process = model.running();
    return List.of(
        new Register("p", bus().address()),
        new Register("b", 2 * process.frame),
        new Register("t", 2 * process.limit),
        new Register("process", process.label()),
        new Register("alive", model.table().aliveCount()));
  }

  @Override
  public List<Line> upcoming(int count) {
    ProcessState process = model.running();
    List<Line> lines = new ArrayList<>();
    Optional<LoadedProgram> program = memory.programs.holding(bus().address());
    if (program.isPresent()) {
      RegisterListing listing = program.get().listingWith(process.next);
      for (Instruction instruction : listing.from(process.next, count)) {
        lines.add(new Line(instruction.origin, listing.textOf(instruction).strip()));
      }
    }
    return lines;
  }

  @Override
  public Bus bus() {
    ProcessState process = model.running();
    if (process.next == null) {
      return new Bus(0, 0);
    }
    int register = 2 * (process.frame + process.next.a);
    return new Bus(process.next.origin, Math.max(0, memory.addresses.word(register)));
  }

  /** Register code has no addresses of its own, so the core can only start afresh, from 0. */
  @Override
  public boolean start(int address) {
    if (address != 0 || launch.isEmpty()) {
      return false;
    }
    memory.addresses.reset();
    try {
      enter(launch.get());
      return true;
    } catch (InvalidCodeException damage) {
      return false;
    }
  }
}
