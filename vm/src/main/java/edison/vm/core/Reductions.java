package edison.vm.core;

import edison.vm.code.WideOpcode;
import edison.vm.core.Task.State;
import edison.vm.register.Event;
import edison.vm.register.Instruction;
import edison.vm.register.Op;
import edison.vm.steering.Steering;

/**
 * Spares a search the orders of tasks that no task can tell apart. What a task does alone is done
 * at once. And where nothing can observe a waiting sender, two partners meet in one transition.
 */
final class Reductions {
  private static final int NO_CHANNEL = 0;

  private final Store store;
  private final Tasks tasks;
  private final Uses uses;
  private final boolean canRace;
  private final boolean meetsInPairs;

  Reductions(Store store, WideControl control, Uses uses, boolean canRace) {
    this.store = store;
    this.tasks = control.tasks;
    this.uses = uses;
    this.canRace = canRace;
    meetsInPairs =
        !control.uses(WideOpcode.ALT)
            && !control.uses(WideOpcode.AFTER)
            && !control.uses(WideOpcode.TICK);
  }

  /** The instruction that a resting task's event announces, or else the one at which it stands. */
  static Instruction meetingOf(Task task) {
    return task.next.op == Op.EVENT && task.next.event == Event.MEETING
        ? task.next.next
        : task.next;
  }

  int inevitable() {
    int partner = Steering.NONE;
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
        partner = isRival || partner == Steering.NONE ? number : partner;
      }
    }
    return partner;
  }

  /** If all would only wait, the first one does so, and the deadlock comes a task at a time. */
  boolean canBePutOff(Task task) {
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
    Instruction next = meetingOf(task);
    if (next.op == Op.WIDE && next.wide.isMeeting()) {
      // Output is no part of a state, so the screen is nobody.
      return next.wide == WideOpcode.SEND && store.words[task.frame + next.a] == WideOpcode.SCREEN;
    }
    if (next.op == Op.EVENT && (next.event == Event.READ || next.event == Event.WRITE)) {
      return !canRace || uses.sharedBytes(task) == 0;
    }
    return next.op != Op.GO;
  }

  /** The position of the channel on which a task is about to meet its partner, if it is. */
  private int channelOf(Task task) {
    Instruction next = meetingOf(task);
    boolean communicates =
        sends(task) || next.wide == WideOpcode.RECEIVE || next.wide == WideOpcode.RECEIVESLICE;
    int address = meetsInPairs && communicates ? store.words[task.frame + next.a] : 0;
    return address > WideOpcode.SCREEN ? store.positionOf(address) : NO_CHANNEL;
  }

  private static boolean sends(Task task) {
    WideOpcode opcode = meetingOf(task).wide;
    return opcode == WideOpcode.SEND || opcode == WideOpcode.SENDSLICE;
  }
}
