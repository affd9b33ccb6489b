package edison.vm.pdp11;

import static edison.vm.pdp11.Operands.PC;

import edison.vm.Stop;
import edison.vm.device.BootDevice;
import edison.vm.device.Bus;
import edison.vm.device.EventQueue;
import edison.vm.device.IoPage;
import edison.vm.device.Peripherals;
import java.util.Optional;

/** The cycle of fetching and executing, with the traps and interrupts that come between. */
final class Processor {
  /** A key can come at any time, so a program that it may interrupt is asked this often. */
  private static final int INTERRUPT_LATENCY = 256;

  private final char[] registers = new char[Operands.REGISTERS];
  private final StackPointers stacks = new StackPointers(registers);
  private final StatusWord status = new StatusWord(stacks);
  private final Attention attention = new Attention();
  private final MemoryManagement map = new MemoryManagement();
  private final Store store;
  private final Bus bus;
  private final EventQueue events;
  private final AddressSpace space;
  private final Operands operands;
  private final InstructionSet instructions;
  private final Traps traps;
  private final FastPath fastPath;
  private final LoopWatch polls;
  private final SpinWatch spins;
  private final Idling idling;

  /** Made when it is first wanted: until then the JVM knows that there is only one fast path. */
  private Optional<FastPath> mappedFastPath = Optional.empty();

  private boolean waiting;
  private boolean defersInterrupts;
  private Idling.Outcome outcome = Idling.Outcome.GO_ON;

  private Processor(Store store, Bus bus, EventQueue events) {
    this.store = store;
    this.bus = bus;
    this.events = events;
    space = new AddressSpace(store, bus, map, status, attention);
    operands = new Operands(registers, space, status, attention);
    instructions = new InstructionSet(operands, space, status, stacks, attention);
    traps = new Traps(space, operands, status, stacks, attention);
    fastPath = new FastPath(store.words(), registers, status);
    polls = newLoopWatch();
    spins = new SpinWatch(newSavedState(), bus.activity());
    idling = new Idling(bus, events);
  }

  /** With memory management, 248 KB and every device. */
  static Processor withEverything(Peripherals peripherals, BootDevice bootDevice) {
    var store = new Store(Bus.STORE_BYTES);
    var events = EventQueue.timed();
    var processor = new Processor(store, Bus.ofAll(peripherals, store, events, bootDevice), events);
    processor.bus.attach(processor.map);
    return processor;
  }

  /** With only what the register core has too. */
  static Processor ofEdison(Peripherals peripherals) {
    var store = new Store(IoPage.START);
    var events = EventQueue.timed();
    return new Processor(store, Bus.ofEdison(peripherals, store, events), events);
  }

  Stop run(long count) {
    long end = steps() + Math.min(count, Long.MAX_VALUE - steps());
    idling.resume();
    outcome = Idling.Outcome.GO_ON;
    try {
      while (steps() < end && outcome == Idling.Outcome.GO_ON) {
        advance(end - steps());
        if (attention.take(Attention.HALT)) {
          return halt("HALT instruction at " + Octal.word(registers[PC] - 2));
        }
      }
    } catch (Trap whileTrapping) {
      return halt("a trap found no store for its vector or its stack");
    }
    return outcome == Idling.Outcome.SLEEP ? Stop.WAITING_FOR_KEY : Stop.SLICE_USED;
  }

  /** Resets the devices and the status word, and makes an address the next instruction's. */
  void start(int address, int statusWord) {
    space.resetDevices();
    attention.clear();
    status.setWord(statusWord);
    operands.setRegister(PC, address);
    waiting = false;
    defersInterrupts = false;
    outcome = Idling.Outcome.GO_ON;
    spins.restart(steps());
  }

  /** Writes to a physical address for an operator, who is slower than any device. */
  boolean deposit(int physical, int word) {
    boolean answered = space.poke(physical, word);
    attention.clear();
    if (physical >= Bus.STORE_BYTES) {
      events.finishWork();
    }
    return answered;
  }

  long steps() {
    return events.instructions();
  }

  boolean isWaiting() {
    return waiting;
  }

  /** Whether the last slice ended because there is nothing to do before the next tick. */
  boolean isResting() {
    return outcome == Idling.Outcome.REST;
  }

  AddressSpace space() {
    return space;
  }

  Bus bus() {
    return bus;
  }

  EventQueue events() {
    return events;
  }

  MemoryManagement map() {
    return map;
  }

  Operands operands() {
    return operands;
  }

  StackPointers stacks() {
    return stacks;
  }

  StatusWord status() {
    return status;
  }

  LoopWatch newLoopWatch() {
    return new LoopWatch(space, newSavedState());
  }

  private SavedState newSavedState() {
    return new SavedState(registers, status, store, map);
  }

  private Stop halt(String cause) {
    attention.clear();
    return new Stop.Halted(cause);
  }

  private void advance(long limit) {
    events.runDue();
    if (!defersInterrupts) {
      grantInterrupts();
    }
    if (waiting) {
      outcome = idling.await();
      return;
    }
    if (status.isTracing()) {
      attention.raise(Attention.TRACE);
    }
    try {
      execute((int) Math.min(limit, undisturbedInstructions()));
    } catch (Trap trap) {
      traps.take(trap);
    }
    if (!attention.has(Attention.HALT)) {
      attend();
    }
  }

  private long undisturbedInstructions() {
    if (defersInterrupts) {
      return 1;
    }
    int most = bus.keyWouldInterrupt(status.priority()) ? INTERRUPT_LATENCY : Integer.MAX_VALUE;
    return Math.min(most, Math.min(events.untilNext(), spins.untilDue(steps())));
  }

  /** Executes at least one instruction, and goes on while nothing needs attention. */
  private void execute(int limit) {
    FastPath path = map.isOn() ? mappedFastPath() : fastPath;
    defersInterrupts = false;
    int left = limit;
    do {
      int done = (attention.isRaised() ? 0 : path.run(left - 1)) + 1;
      left -= done;
      events.count(done);
      map.noteInstruction(registers[PC]);
      instructions.execute(operands.fetch());
    } while (left > 0 && !attention.isRaised());
  }

  private FastPath mappedFastPath() {
    if (mappedFastPath.isEmpty()) {
      mappedFastPath = Optional.of(MappedFastPath.of(store.words(), registers, status, map));
    }
    return mappedFastPath.get();
  }

  private void attend() {
    waiting = attention.take(Attention.WAIT);
    if (attention.take(Attention.TRACE)) {
      waiting = false;
      traps.enter(Trap.BREAKPOINT);
    }
    traps.reportStackOverflow();
    attention.take(Attention.STATUS);
    defersInterrupts = attention.take(Attention.STATUS_WRITTEN) && !reportsAnError();
    if (attention.take(Attention.POLL)) {
      outcome = polls.repeats() ? awaitInLoop() : idling.poll();
    }
    if (spins.isDue(steps()) && !waiting && outcome == Idling.Outcome.GO_ON) {
      watchForSpinning();
    }
  }

  /**
   * An interrupt waits for one instruction after the status word has been written, since Solo
   * clears that and then executes WAIT. But a test that lowers the priority to let an interrupt in
   * expects never to reach the HALT, EMT or TRAP that follows.
   */
  private boolean reportsAnError() {
    int next = space.peekStore(registers[PC]);
    return next == 0 || next >> 9 == 0104;
  }

  private void watchForSpinning() {
    if (spins.spins(steps(), bus.mayInterrupt(status.priority()))) {
      outcome = awaitInLoop();
    } else if (!map.isOn()) {
      // A system that uses the map has a way to wait, and may compute for as long as it likes.
      bus.offerOverdueKey();
    }
  }

  private Idling.Outcome awaitInLoop() {
    boolean hasNews = events.untilNext() <= 0 || bus.wouldInterrupt(status.priority());
    return hasNews ? Idling.Outcome.GO_ON : idling.await();
  }

  private void grantInterrupts() {
    int vector;
    while ((vector = bus.acknowledgeInterrupt(status.priority())) != IoPage.NO_INTERRUPT) {
      waiting = false;
      traps.enter(vector);
      traps.reportStackOverflow();
    }
  }
}
