package edison.vm.core;

import edison.vm.Failure;
import edison.vm.Machine;
import edison.vm.Stop;
import edison.vm.code.WideOpcode;
import edison.vm.core.Task.State;
import edison.vm.register.Event;
import edison.vm.register.Instruction;
import edison.vm.register.Op;
import edison.vm.steering.Activation;
import edison.vm.steering.Move;
import edison.vm.steering.Steering;
import edison.vm.steering.Tape;
import edison.vm.steering.Words;
import java.util.List;

/** Steers the tasks of wide code. A task keeps its number for as long as it lives. */
final class WideSteering implements Steering {
  /** As many as a saved schedule can name. */
  private static final int MOST_ALTERNATIVES = 400;

  private final RegisterCore core;
  private final Store store;
  private final LoadedProgram program;
  private final WideControl control;
  private final Tasks tasks;
  private final Tape tape;
  private final WideState state;
  private final boolean canRace;
  private final Uses uses;
  private final int bytesInGrain;
  private final Reductions reductions;
  private Failure failure;

  WideSteering(RegisterCore core, WideControl control, Tape tape) {
    this.core = core;
    this.store = core.parts.store;
    this.program = core.parts.programs.oldest();
    this.control = control;
    this.tasks = control.tasks;
    this.tape = tape;
    state = new WideState(core.parts, control, tape);
    tasks.requeue();
    canRace = control.uses(WideOpcode.SHARING);
    uses = new Uses(store, control.stacks, program);
    bytesInGrain = uses.splitWords() ? 1 : Integer.BYTES;
    reductions = new Reductions(store, control, uses, canRace);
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
    return tasks.alive.length();
  }

  @Override
  public boolean isAlive(int process) {
    return tasks.alive.get(process);
  }

  @Override
  public boolean canMove(int process) {
    return isAlive(process) && task(process).state == State.READY;
  }

  @Override
  public boolean isBlocked(int process) {
    return isAlive(process) && task(process).state != State.READY;
  }

  @Override
  public int unreadyFrom(int process) {
    state.settle();
    return tasks.distanceToReady(process);
  }

  @Override
  public int inTurn() {
    state.settle();
    Task first = tasks.first();
    return first == null ? 0 : first.number;
  }

  @Override
  public Event next(int process) {
    Instruction next = task(process).next;
    if (next.op == Op.EVENT) {
      return next.event;
    }
    return next.op == Op.WIDE && next.wide.isMeeting() ? Event.MEETING : Event.STATEMENT;
  }

  @Override
  public int position(int process) {
    return uses.firstByte(task(process)) / Integer.BYTES;
  }

  @Override
  public int length(int process) {
    int bytes = uses.sharedBytes(task(process));
    int last = (uses.firstByte(task(process)) + bytes - 1) / Integer.BYTES;
    return bytes == 0 ? 0 : last + 1 - position(process);
  }

  @Override
  public int firstGrain(int process) {
    return uses.firstByte(task(process)) / bytesInGrain;
  }

  @Override
  public int grainCount(int process) {
    return uses.sharedBytes(task(process)) / bytesInGrain;
  }

  @Override
  public boolean isExclusive(int process) {
    return false;
  }

  @Override
  public boolean canRace() {
    return canRace;
  }

  @Override
  public Move move(int process) {
    state.settle();
    Task task = task(process);
    Event event = next(process);
    long performed = control.performed;
    long written = tape.outputLength();
    int keys = tape.keysTaken();
    int started = task.started;
    tasks.withdraw(task);
    if (task.next.op == Op.EVENT) {
      task.next = task.next.next;
    }
    Turn turn;
    try {
      do {
        turn = core.runProcess(task);
      } while (turn == Turn.SLICE_ENDS);
    } catch (Fault fault) {
      state.noteAllChanged();
      failure = core.failureOf(fault);
      return Move.FAILED;
    } finally {
      prefer(Alternation.IN_ROTATION);
    }
    if (task.state == State.READY) {
      tasks.putBack(task, event == Event.MEETING);
    }
    state.noteChanged(task);
    if (event == Event.WRITE || control.performed != performed) {
      state.noteAllChanged();
    }
    if (turn == Turn.ENDED || turn == Turn.NEEDS_KEY) {
      return turn == Turn.ENDED ? Move.ENDED : Move.NEEDS_KEY;
    }
    if (task.state == State.ENDED || task.started > started) {
      return Move.REGROUPED;
    }
    return tape.outputLength() > written || tape.keysTaken() > keys ? Move.ACTED : Move.MOVED;
  }

  @Override
  public int alternatives(int process) {
    Instruction meeting = Reductions.meetingOf(task(process));
    boolean isFree = meeting.wide == WideOpcode.ALT && meeting.values[0] == 0;
    return isFree
        ? Math.max(1, Math.min(MOST_ALTERNATIVES, control.alternation.readyGuards(task(process))))
        : 1;
  }

  @Override
  public void prefer(int alternative) {
    control.alternation.preferred = alternative;
  }

  @Override
  public int inevitable() {
    return reductions.inevitable();
  }

  @Override
  public boolean canBePutOff(int process) {
    return reductions.canBePutOff(task(process));
  }

  @Override
  public Failure failure() {
    return failure;
  }

  @Override
  public Stop standstill() {
    state.settle();
    if (control.passTime()) {
      state.noteAllChanged();
      return Stop.SLICE_USED;
    }
    return control.isRetired() ? Stop.ENDED : core.deadlock();
  }

  @Override
  public List<Stop.Waiter> leftWaiting() {
    return control.waiters();
  }

  @Override
  public String name(int process) {
    return task(process).path();
  }

  @Override
  public Activation innermost(int process) {
    return new Activation(program.positionOf(task(process).next), 2 * task(process).frame);
  }

  @Override
  public List<Activation> calls(int process) {
    return isAlive(process) ? control.calls(task(process), task(process).next) : List.of();
  }

  @Override
  public int top(int process) {
    return WideState.topOf(task(process));
  }

  @Override
  public int word(int position) {
    return position >= 0 && position < store.words.length ? store.words[position] : 0;
  }

  @Override
  public int positionOf(int address) {
    return store.positionOf(address);
  }

  @Override
  public int partCount() {
    return 1 + processCount();
  }

  @Override
  public void save(int part, Words into) {
    state.save(part, into);
  }

  @Override
  public void restore(int part, Words from) {
    state.restore(part, from);
  }

  @Override
  public boolean mayHaveChanged(int part) {
    return state.mayHaveChanged(part);
  }

  @Override
  public void forgetChanges() {
    state.forgetChanges();
  }

  private Task task(int process) {
    return tasks.all.get(process);
  }
}
