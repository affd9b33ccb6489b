package edison.vm.core.process.tasks;

import edison.vm.code.WideOpcode;
import edison.vm.core.process.Access;
import edison.vm.core.process.Changes;
import edison.vm.core.process.Move;
import edison.vm.core.process.Turns;
import edison.vm.core.register.Event;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;

/** Gives turns to tasks out of the order of their queue. */
final class TaskTurns implements Turns {
  /** As many as a saved schedule can name. */
  private static final int MOST_ALTERNATIVES = 400;

  private final TaskModel model;
  private final TaskScheduler tasks;
  private final TaskSaver saver;
  private final Accesses accesses;
  private final Changes changes;
  private final boolean canRace;

  /** How many tasks the moving one had started, and the interactions so far, before the move. */
  private int startedBefore;

  private long interactionsBefore;

  TaskTurns(TaskModel model, TaskSaver saver, Accesses accesses, Changes changes) {
    this.model = model;
    this.tasks = model.tasks;
    this.saver = saver;
    this.accesses = accesses;
    this.changes = changes;
    canRace = model.uses(WideOpcode.SHARING);
    tasks.requeue();
  }

  @Override
  public boolean canMove(int process) {
    return tasks.alive.contains(process) && task(process).state == Task.State.READY;
  }

  @Override
  public int unreadyFrom(int process) {
    saver.settle();
    return tasks.distanceToReady(process);
  }

  @Override
  public int inTurn() {
    saver.settle();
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
  public Access access(int process) {
    return accesses.of(task(process));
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
  public int alternatives(int process) {
    Instruction meeting = task(process).meeting();
    boolean isFree = meeting.wide == WideOpcode.ALT && meeting.values[0] == 0;
    return isFree
        ? Math.max(1, Math.min(MOST_ALTERNATIVES, model.alternation.readyGuards(task(process))))
        : 1;
  }

  @Override
  public void prefer(int alternative) {
    model.alternation.preferred = alternative;
  }

  @Override
  public int taken() {
    return model.alternation.taken;
  }

  @Override
  public void beginMove(int process, Event event) {
    saver.settle();
    Task task = task(process);
    startedBefore = task.started;
    interactionsBefore = tasks.interactions;
    if (!accesses.staysAtHand(task, task(0))) {
      changes.noteAll();
    }
    tasks.readied.clear();
    tasks.withdraw(task);
    tasks.select(task);
  }

  @Override
  public Move endMove(int process, Event event) {
    Task task = task(process);
    prefer(Alternation.IN_ROTATION);
    if (task.state == Task.State.READY) {
      tasks.putBack(task, event == Event.MEETING);
    }
    boolean regrouped = task.state == Task.State.ENDED || task.started > startedBefore;
    if (regrouped || task.state != Task.State.READY || tasks.interactions != interactionsBefore) {
      changes.noteAll();
    }
    return regrouped ? Move.REGROUPED : Move.MOVED;
  }

  private Task task(int process) {
    return tasks.all.get(process);
  }
}
