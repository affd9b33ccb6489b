package edison.vm.core.process.tasks;

import static edison.vm.core.process.Dependencies.Resource.CLOCK;
import static edison.vm.core.process.Dependencies.Resource.GATE;
import static edison.vm.core.process.Dependencies.Resource.KEYS;
import static edison.vm.core.process.Dependencies.Resource.RECEIVING_END;
import static edison.vm.core.process.Dependencies.Resource.SENDING_END;

import edison.vm.code.WideOpcode;
import edison.vm.core.memory.Store;
import edison.vm.core.memory.Words;
import edison.vm.core.process.Access;
import edison.vm.core.process.Dependencies;
import edison.vm.core.process.Dependencies.Resource;
import edison.vm.core.process.Dependencies.Use;
import edison.vm.core.process.Move;
import edison.vm.core.process.Reduction;
import edison.vm.core.process.Turns;
import edison.vm.core.register.Event;
import edison.vm.core.register.Op;

/**
 * Tasks meet at channels, monitors, the keyboard and the clock. A sender and its receiver do not
 * conflict, since the outcome is the same whichever comes first; two at one end do.
 */
final class TaskReduction implements Reduction {
  private final Store store;
  private final TaskModel model;
  private final Turns turns;
  private final boolean doorsMatter;

  /** Doors matter if a verdict can depend on whether a task waits to enter a monitor. */
  TaskReduction(Store store, TaskModel model, Turns turns, boolean doorsMatter) {
    this.store = store;
    this.model = model;
    this.turns = turns;
    this.doorsMatter = doorsMatter;
  }

  @Override
  public boolean movesUnnoticed(int process) {
    Task task = task(process);
    Event event = turns.next(process);
    if (event == Event.MEETING) {
      // Leaving a monitor before another task comes to its door, or after, ends alike.
      return task.meeting().wide == WideOpcode.LEAVE
          ? !doorsMatter
          : sends(task) && operand(task, 0) == WideOpcode.SCREEN;
    }
    return event.isAccess()
        ? !turns.canRace() || turns.access(process).count() == 0
        : task.next.op != Op.GO && task.next.op != Op.ADVANCE;
  }

  @Override
  public void addReadied(Move move, Words into) {
    into.addAll(model.tasks.readied.array(), 0, model.tasks.readied.length());
  }

  @Override
  public void describe(int process, boolean waitingMatters, Dependencies into) {
    Task task = task(process);
    if (turns.next(process) != Event.MEETING) {
      return;
    }
    Use own = task.state == Task.State.READY ? Use.CHANGE : Use.AWAIT;
    switch (task.meeting().wide) {
      case SEND, SENDSLICE, RECEIVE, RECEIVESLICE -> communication(task, waitingMatters, into);
      case ALT -> alternation(task, into);
      case NOW, AFTER, SECONDS, TICK -> into.add(CLOCK, 0, own);
      case ENTER, LEAVE -> into.add(GATE, store.positionOf(operand(task, 0)), own);
      case DELAY, CONTINUE -> {
        into.add(GATE, store.positionOf(operand(task, 0)), own);
        into.add(GATE, store.positionOf(operand(task, 1)), own);
      }
      case STOP -> {}
      default -> into.add(KEYS, 0, own);
    }
  }

  @Override
  public void describe(int process, Access access, Dependencies into) {}

  private void communication(Task task, boolean waitingMatters, Dependencies into) {
    int address = operand(task, 0);
    if (address == WideOpcode.KEYBOARD && !sends(task)) {
      into.add(KEYS, 0, Use.CHANGE);
      return;
    }
    if (address == WideOpcode.SCREEN && sends(task)) {
      return;
    }
    int channel = store.positionOf(address);
    Resource otherEnd = sends(task) ? RECEIVING_END : SENDING_END;
    if (task.state != Task.State.READY) {
      into.add(otherEnd, channel, Use.AWAIT);
      return;
    }
    into.add(sends(task) ? SENDING_END : RECEIVING_END, channel, Use.CHANGE);
    if (waitingMatters) {
      into.add(otherEnd, channel, Use.READ);
    }
  }

  private void alternation(Task task, Dependencies into) {
    if (model.readsMilliseconds()) {
      into.add(CLOCK, 0, Use.CHANGE);
    }
    for (int channel : model.alternation.channelsOf(task)) {
      if (channel == WideOpcode.KEYBOARD) {
        into.add(KEYS, 0, Use.READ);
      } else {
        into.add(RECEIVING_END, store.positionOf(channel), Use.CHANGE);
        into.add(SENDING_END, store.positionOf(channel), Use.READ);
      }
    }
  }

  @Override
  public int lineage(int process) {
    return task(process).lineage;
  }

  private int operand(Task task, int index) {
    return store.words[task.frame + task.meeting().a + index];
  }

  private static boolean sends(Task task) {
    WideOpcode opcode = task.meeting().wide;
    return opcode == WideOpcode.SEND || opcode == WideOpcode.SENDSLICE;
  }

  private Task task(int process) {
    return model.tasks.all.get(process);
  }
}
