package edison.vm.core.process.cobegin;

import static edison.vm.core.process.ProcessTable.NONE;

import edison.vm.code.Builtin;
import edison.vm.core.memory.Store;
import edison.vm.core.process.Access;
import edison.vm.core.process.Changes;
import edison.vm.core.process.Move;
import edison.vm.core.process.ProcessState;
import edison.vm.core.process.Turns;
import edison.vm.core.register.Event;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import java.util.OptionalInt;

/** Gives turns to the processes of a concurrent statement, keeping their {@code when}s apart. */
final class CobeginTurns implements Turns {
  private final Store store;
  private final Scheduler scheduler;
  private final BuiltinCalls builtins;
  private final CobeginSaver saver;
  private final Changes changes;

  /** The process that is moving. */
  private CobeginProcess mover;

  CobeginTurns(
      Store store,
      Scheduler scheduler,
      BuiltinCalls builtins,
      CobeginSaver saver,
      Changes changes) {
    this.builtins = builtins;
    prefer(0);
    this.store = store;
    this.scheduler = scheduler;
    this.saver = saver;
    this.changes = changes;
    mover = scheduler.main;
  }

  @Override
  public boolean canMove(int process) {
    return scheduler.isAlive(process)
        && (scheduler.holder == NONE || isExclusive(process) || next(process) != Event.WHEN);
  }

  @Override
  public int unreadyFrom(int process) {
    return 0;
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
    if (!isInput(next)) {
      return Event.STATEMENT;
    }
    return calledBy(scheduler.process(process)) == Builtin.CHOOSE.address()
        ? Event.CHOICE
        : Event.WRITE;
  }

  private int calledBy(ProcessState process) {
    return store.words[process.next.place(store.words, process.frame) + 1];
  }

  /** The only calls before which a process rests are those of the built-in input procedures. */
  private static boolean isInput(Instruction next) {
    return next.op == Op.CALL_PARAMETER || next.op == Op.CALL_FROM_PROCESS;
  }

  @Override
  public Access access(int process) {
    int[] s = store.words;
    int frame = scheduler.process(process).frame;
    Instruction next = scheduler.process(process).next;
    if (next.op == Op.EVENT) {
      return new Access(
          next.place(s, frame), next.words, 1, next.event == Event.WRITE, next.words == 1);
    }
    boolean isSector = calledBy(scheduler.process(process)) == Builtin.READ_SECTOR.address();
    return new Access(
        store.positionOf(s[frame + next.a - 1]), isSector ? Sectors.WORDS : 1, 1, true, !isSector);
  }

  @Override
  public boolean isExclusive(int process) {
    return scheduler.holder == process;
  }

  @Override
  public boolean canRace() {
    return true;
  }

  @Override
  public int alternatives(int process) {
    return next(process) == Event.CHOICE
        ? Math.max(1, store.words[scheduler.process(process).top() - 1])
        : 1;
  }

  @Override
  public void prefer(int alternative) {
    builtins.preferred = OptionalInt.of(alternative);
  }

  @Override
  public int taken() {
    return builtins.preferred.orElse(0);
  }

  @Override
  public void beginMove(int process, Event event) {
    mover = scheduler.process(process);
    saver.noteFrameOf(mover);
    if (event.isAccess()) {
      saver.noteAccess(mover, access(process));
    }
    mover.lastWait = null;
    mover.hadEffect = false;
    mover.announcedInput = isInput(mover.next);
    if (event == Event.WHEN) {
      scheduler.holder = process;
      mover.whenDepth++;
    } else if (event == Event.END_WHEN && mover.whenDepth > 0 && --mover.whenDepth == 0) {
      scheduler.holder = NONE;
    }
    scheduler.select(mover);
  }

  @Override
  public Move endMove(int process, Event event) {
    boolean wasConcurrent = mover != scheduler.main;
    if (scheduler.isConcurrent() != wasConcurrent) {
      scheduler.holder = wasConcurrent && scheduler.main.whenDepth > 0 ? 0 : NONE;
      changes.noteAll();

      return Move.REGROUPED;
    }
    if (mover.lastWait != null) {
      scheduler.holder = NONE;
      mover.whenDepth = Math.max(0, mover.whenDepth - 1);
      return mover.whenDepth == 0 ? Move.WAITED : Move.WAITED_INSIDE;
    }
    if (!scheduler.isAlive(process)) {
      scheduler.holder = isExclusive(process) ? NONE : scheduler.holder;
      return Move.REGROUPED;
    }
    return mover.hadEffect ? Move.ACTED : Move.MOVED;
  }
}
