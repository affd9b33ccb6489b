package edison.vm.core.process.tasks;

import edison.vm.code.WideOpcode;
import edison.vm.core.memory.Store;
import edison.vm.core.process.ProcessTable;
import edison.vm.core.process.Reduction;
import edison.vm.core.process.tasks.Task.State;
import edison.vm.core.register.Event;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;

/**
 * Spares a search the orders of tasks that no task can tell apart. What a task does alone is done
 * at once. And where nothing can observe a waiting sender, two partners meet in one transition.
 */
final class TaskReduction implements Reduction {
  private static final int NO_CHANNEL = 0;

  private final Store store;
  private final TaskScheduler tasks;
  private final Accesses accesses;
  private final boolean canRace;
  private final boolean meetsInPairs;

  TaskReduction(Store store, TaskModel model, Accesses accesses, boolean canRace) {
    this.store = store;
    this.tasks = model.tasks;
    this.accesses = accesses;
    this.canRace = canRace;
    meetsInPairs =
        !model.uses(WideOpcode.ALT)
            && !model.uses(WideOpcode.AFTER)
            && !model.uses(WideOpcode.TICK);
  }

  @Override
  public int independentMover() {
    int partner = ProcessTable.NONE;
    for (int number = 0; number < tasks.alive.length(); number++) {
      Task task = tasks.all.get(number);
      if (!isReady(task)) {
        continue;
      }
      if (isAlone(task)) {
        return number;
      }
      int channel = channelOf(task);
      if (channel != NO_CHANNEL && store.words[channel] != 0) {
        // A rival for the same end goes first, since it makes the run fail.
        boolean isRival = sends(task) == (tasks.named(store.words[channel]).state == State.SENDING);
        partner = isRival || partner == ProcessTable.NONE ? number : partner;
      }
    }
    return partner;
  }

  /** If all would only wait, the first one does so, and the deadlock comes a task at a time. */
  @Override
  public boolean canBePostponed(int process) {
    Task task = tasks.all.get(process);
    if (!wouldWait(task)) {
      return false;
    }
    for (int number = 0; number < tasks.alive.length(); number++) {
      Task other = tasks.all.get(number);
      if (isReady(other) && (number < task.number || !wouldWait(other))) {
        return true;
      }
    }
    return false;
  }

  private boolean wouldWait(Task task) {
    int channel = channelOf(task);
    if (channel == NO_CHANNEL || store.words[channel] != 0) {
      return false;
    }
    for (int number = 0; number < tasks.alive.length(); number++) {
      Task other = tasks.all.get(number);
      if (other != task && isReady(other) && channelOf(other) == channel) {
        return false;
      }
    }
    return true;
  }

  private boolean isReady(Task task) {
    return tasks.alive.get(task.number) && task.state == State.READY;
  }

  private boolean isAlone(Task task) {
    Instruction next = task.meeting();
    if (next.op == Op.WIDE && next.wide.isMeeting()) {
      // Output is no part of a state, so the screen is nobody.
      return next.wide == WideOpcode.SEND && store.words[task.frame + next.a] == WideOpcode.SCREEN;
    }
    if (next.op == Op.EVENT && (next.event == Event.READ || next.event == Event.WRITE)) {
      return !canRace || accesses.sharedBytes(task) == 0;
    }
    return next.op != Op.GO;
  }

  /** The position of the channel on which a task is about to meet its partner, if it is. */
  private int channelOf(Task task) {
    Instruction next = task.meeting();
    boolean communicates =
        sends(task) || next.wide == WideOpcode.RECEIVE || next.wide == WideOpcode.RECEIVESLICE;
    int address = meetsInPairs && communicates ? store.words[task.frame + next.a] : 0;
    return address > WideOpcode.SCREEN ? store.positionOf(address) : NO_CHANNEL;
  }

  private static boolean sends(Task task) {
    WideOpcode opcode = task.meeting().wide;
    return opcode == WideOpcode.SEND || opcode == WideOpcode.SENDSLICE;
  }
}
