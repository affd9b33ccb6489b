package edison.vm.pdp11;

import static edison.vm.pdp11.Operands.PC;
import static edison.vm.pdp11.Operands.SP;

import edison.vm.Stop;
import edison.vm.device.IoPage;
import edison.vm.device.Peripherals;

/** The cycle of fetching and executing, with the traps and interrupts that come between. */
final class Processor {
  /** A key can come at any time, so a program that it may interrupt is asked this often. */
  private static final int INTERRUPT_LATENCY = 256;

  private final StatusWord status = new StatusWord();
  private final Attention attention = new Attention();
  private final AddressSpace space;
  private final Operands operands;
  private final InstructionSet instructions;
  private final FastPath fastPath;
  private final LoopWatch polls;
  private long steps;
  private boolean waiting;

  Processor(Peripherals peripherals) {
    space = new AddressSpace(peripherals, status, attention);
    operands = new Operands(space, attention);
    instructions = new InstructionSet(operands, space, status, attention);
    fastPath = new FastPath(space.store(), operands.registers(), status);
    polls = newLoopWatch();
  }

  Stop run(long count) {
    long end = steps + Math.min(count, Long.MAX_VALUE - steps);
    Stop stop = Stop.SLICE_USED;
    try {
      while (steps < end && stop instanceof Stop.SliceUsed) {
        stop = advance(end - steps);
      }
    } catch (Trap whileTrapping) {
      attention.clear();
      return new Stop.Halted(
          "a trap found no store for its stack at " + Octal.word(operands.register(SP)));
    }
    return stop;
  }

  /** Resets the devices and the status word, and makes an address the next instruction's. */
  void start(int address, int statusWord) {
    space.resetDevices();
    attention.clear();
    status.setWord(statusWord);
    operands.setRegister(PC, address);
    waiting = false;
  }

  long steps() {
    return steps;
  }

  boolean isWaiting() {
    return waiting;
  }

  AddressSpace space() {
    return space;
  }

  Operands operands() {
    return operands;
  }

  StatusWord status() {
    return status;
  }

  LoopWatch newLoopWatch() {
    return new LoopWatch(space, operands, status);
  }

  private Stop advance(long limit) {
    if (space.devices().interruptsEnabled()) {
      grantInterrupts();
    }
    if (waiting) {
      return Stop.WAITING_FOR_KEY;
    }
    if (status.isTracing()) {
      attention.raise(Attention.TRACE);
    }
    boolean listening = space.devices().keyWouldInterrupt(status.priority());
    try {
      execute((int) Math.min(limit, listening ? INTERRUPT_LATENCY : Integer.MAX_VALUE));
    } catch (Trap trap) {
      take(trap);
    }
    return attend();
  }

  /** Executes at least one instruction, and goes on while nothing needs attention. */
  private void execute(int limit) {
    int done = 0;
    try {
      do {
        done += attention.isRaised() ? 0 : fastPath.run(limit - done - 1);
        done++;
        instructions.execute(operands.fetch());
      } while (done < limit && !attention.isRaised());
    } finally {
      steps += done;
    }
  }

  private void take(Trap trap) {
    // An instruction that traps is not traced, and one trap to 4 serves for two causes.
    attention.take(Attention.TRACE);
    if (trap.vector() == Trap.BUS_ERROR) {
      attention.take(Attention.STACK_OVERFLOW);
    }
    enter(trap.vector());
  }

  private Stop attend() {
    attention.take(Attention.STATUS);
    if (attention.take(Attention.HALT)) {
      attention.clear();
      return new Stop.Halted("HALT instruction at " + Octal.word(operands.register(PC) - 2));
    }
    waiting = attention.take(Attention.WAIT);
    if (attention.take(Attention.TRACE)) {
      enter(Trap.BREAKPOINT);
    }
    reportStackOverflow();
    return attention.take(Attention.POLL) && polls.repeats()
        ? Stop.WAITING_FOR_KEY
        : Stop.SLICE_USED;
  }

  private void grantInterrupts() {
    int vector;
    while ((vector = space.devices().acknowledgeInterrupt(status.priority()))
        != IoPage.NO_INTERRUPT) {
      enter(vector);
      reportStackOverflow();
    }
  }

  private void reportStackOverflow() {
    if (attention.take(Attention.STACK_OVERFLOW)) {
      enter(Trap.BUS_ERROR);
      // This trap's own pushes are lower still, and must not start it again.
      attention.take(Attention.STACK_OVERFLOW);
    }
  }

  private void enter(int vector) {
    int counter = space.readWord(vector);
    int statusWord = space.readWord(vector + 2);
    operands.push(status.word());
    operands.push(operands.register(PC));
    operands.setRegister(PC, counter);
    status.setWord(statusWord);
    waiting = false;
  }
}
