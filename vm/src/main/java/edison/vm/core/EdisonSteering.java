package edison.vm.core;

import edison.vm.Failure;
import edison.vm.Machine;
import edison.vm.Stop;
import edison.vm.device.IoPage;
import edison.vm.register.Event;
import edison.vm.register.Instruction;
import edison.vm.register.Op;
import edison.vm.steering.Activation;
import edison.vm.steering.Gap;
import edison.vm.steering.Move;
import edison.vm.steering.Steering;
import edison.vm.steering.Tape;
import edison.vm.steering.Words;
import java.util.List;
import java.util.Set;

/** Steers the processes of a concurrent statement, keeping their {@code when} statements apart. */
final class EdisonSteering implements Steering {
  private final RegisterCore core;
  private final Parts parts;
  private final Scheduler scheduler;
  private final Tape tape;
  private final EdisonState state;
  private Failure failure;
  private int lastMover;

  /** The first process that has not yet been offered as {@link #inevitable} since its start. */
  private int newcomer = ProcessSet.CAPACITY;

  EdisonSteering(RegisterCore core, Tape tape) {
    this.core = core;
    this.parts = core.parts;
    this.scheduler = parts.scheduler;
    this.tape = tape;
    this.state = new EdisonState(parts, tape);
  }

  @Override
  public Machine machine() {
    return core;
  }

  @Override
  public Tape tape() {
    return tape;
  }

  @Override
  public int processCount() {
    return scheduler.processCount();
  }

  @Override
  public boolean isAlive(int process) {
    return scheduler.isAlive(process);
  }

  @Override
  public boolean canMove(int process) {
    return isAlive(process)
        && (state.holder == NONE || state.holder == process || next(process) != Event.WHEN);
  }

  @Override
  public boolean isBlocked(int process) {
    return false;
  }

  @Override
  public int inTurn() {
    return scheduler.current().number;
  }

  @Override
  public Event next(int process) {
    Instruction next = scheduler.process(process).next;
    if (next.op == Op.EVENT) {
      return next.event;
    }
    return isInput(next) ? Event.WRITE : Event.STATEMENT;
  }

  /** The only calls before which a process rests are those of the kernel's input procedures. */
  private static boolean isInput(Instruction next) {
    return next.op == Op.CALL_PARAMETER || next.op == Op.CALL_FROM_PROCESS;
  }

  @Override
  public int position(int process) {
    ProcessState at = scheduler.process(process);
    int[] s = parts.store.words;
    return at.next.op == Op.EVENT
        ? Operations.place(s, at.frame, at.next)
        : positionOf(s[at.frame + at.next.a - 1]);
  }

  @Override
  public int length(int process) {
    ProcessState at = scheduler.process(process);
    if (at.next.op == Op.EVENT) {
      return at.next.words;
    }
    int called = word(Operations.place(parts.store.words, at.frame, at.next) + 1);
    return called == KernelProcedure.READ_SECTOR.address() ? Sectors.WORDS : 1;
  }

  @Override
  public boolean isExclusive(int process) {
    return state.holder == process;
  }

  @Override
  public boolean canRace() {
    return true;
  }

  @Override
  public Move move(int number) {
    ProcessState process = scheduler.process(number);
    boolean wasConcurrent = scheduler.isConcurrent();
    Event event = next(number);
    boolean usesWords = event == Event.READ || event == Event.WRITE;
    state.noteMove(
        process,
        usesWords ? position(number) : 0,
        usesWords ? length(number) : 0,
        event == Event.WRITE);
    lastMover = number;
    pass(process, event);
    Turn turn;
    try {
      turn = core.runProcess(process);
    } catch (Fault fault) {
      failure = core.failureOf(fault);
      return Move.FAILED;
    }
    if (turn == Turn.ENDED || turn == Turn.NEEDS_KEY) {
      return turn == Turn.ENDED ? Move.ENDED : Move.NEEDS_KEY;
    }
    if (scheduler.isConcurrent() != wasConcurrent) {
      state.holder = wasConcurrent && scheduler.main.whenDepth > 0 ? 0 : NONE;
      state.noteAllChanged();
      newcomer = 0;
      return Move.REGROUPED;
    }
    if (process.lastWait != null) {
      state.holder = NONE;
      process.whenDepth = Math.max(0, process.whenDepth - 1);
      return process.whenDepth == 0 ? Move.WAITED : Move.WAITED_INSIDE;
    }
    if (!isAlive(number)) {
      state.holder = state.holder == number ? NONE : state.holder;
      return Move.REGROUPED;
    }
    return process.hadEffect ? Move.ACTED : Move.MOVED;
  }

  /**
   * What a process does to its own variables comes before its next rest, so that states do not
   * differ in how far it has got with that.
   */
  @Override
  public int inevitable() {
    if (!scheduler.isConcurrent()) {
      return NONE;
    }
    while (newcomer < processCount() && !movesUnnoticed(newcomer)) {
      newcomer++;
    }
    return newcomer < processCount() ? newcomer : movesUnnoticed(lastMover) ? lastMover : NONE;
  }

  private boolean movesUnnoticed(int process) {
    return isAlive(process) && next(process) == Event.STATEMENT && !isExclusive(process);
  }

  private void pass(ProcessState process, Event event) {
    process.lastWait = null;
    process.hadEffect = false;
    process.announcedInput = isInput(process.next);
    if (process.next.op == Op.EVENT) {
      process.next = process.next.next;
    }
    if (event == Event.WHEN) {
      state.holder = process.number;
      process.whenDepth++;
    } else if (event == Event.END_WHEN && process.whenDepth > 0 && --process.whenDepth == 0) {
      state.holder = NONE;
    }
  }

  @Override
  public Failure failure() {
    return failure;
  }

  @Override
  public Stop standstill() {
    return core.deadlock();
  }

  @Override
  public String name(int process) {
    return scheduler.nameOf(scheduler.process(process));
  }

  @Override
  public Activation innermost(int process) {
    return Traceback.innermost(parts, scheduler.process(process));
  }

  @Override
  public List<Activation> calls(int process) {
    ProcessState at = scheduler.process(process);
    return Traceback.of(parts, at, at.next);
  }

  @Override
  public int top(int process) {
    return EdisonState.topOf(scheduler.process(process));
  }

  @Override
  public int word(int position) {
    int[] s = parts.store.words;
    if (position < s.length) {
      return position < 0 ? 0 : s[position];
    }
    // What the keyboard's data register will give shows only in its status.
    int address = 2 * position == IoPage.KEYBOARD_DATA ? IoPage.KEYBOARD_STATUS : 2 * position;
    return parts.addresses.peek(address);
  }

  @Override
  public int positionOf(int address) {
    return parts.store.positionOf(address);
  }

  @Override
  public int partCount() {
    return state.partCount();
  }

  @Override
  public void save(int part, Words into) {
    state.save(part, into);
  }

  @Override
  public void restore(int part, Words from) {
    newcomer = ProcessSet.CAPACITY;
    state.restore(part, from);
  }

  @Override
  public boolean mayHaveChanged(int part) {
    return state.mayHaveChanged(part);
  }

  @Override
  public boolean wasConfinedTo(int process) {
    return state.wasConfinedTo(process);
  }

  @Override
  public void forgetChanges() {
    state.forgetChanges();
  }

  @Override
  public Set<Gap> gaps() {
    return state.strays.gaps();
  }
}
