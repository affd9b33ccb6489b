package edison.vm.stepping;

import edison.vm.core.RegisterCore;
import edison.vm.core.process.Move;
import edison.vm.core.process.Turns;
import edison.vm.core.register.Event;
import edison.vm.device.IoPage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes moves, and learns from them whose guards are still false. Seeds, the debugger and the
 * search all ask here.
 */
public final class GuardWatch {
  private final Stepper stepper;
  private final Turns turns;
  private final Map<Integer, ReadSet> readSets = new HashMap<>();

  public GuardWatch(Stepper stepper) {
    this.stepper = stepper;
    this.turns = stepper.turns();
  }

  /** Whether the process has found its guards false, and would only find them so again. */
  public boolean areStillFalse(int process) {
    ReadSet readSet = readSets.get(process);
    return readSet != null && readSet.isStillFalse(stepper.machine());
  }

  /** The positions that the false guards of a process have used. */
  public List<Integer> wordsAwaited(int process) {
    ReadSet readSet = readSets.get(process);
    return readSet != null && readSet.failed() ? readSet.positions() : List.of();
  }

  /** Whether a key or a switch could still make a false guard true. */
  boolean awaitHost() {
    for (int process : readSets.keySet()) {
      for (int position : wordsAwaited(process)) {
        boolean isKeyboard =
            2 * position == IoPage.KEYBOARD_STATUS || 2 * position == IoPage.KEYBOARD_DATA;
        if (2 * position == IoPage.SWITCH_REGISTER
            || (isKeyboard && !stepper.terminal().isExhausted())) {
          return true;
        }
      }
    }
    return false;
  }

  /** Makes every waiting process try its guards again, after a change from outside. */
  void wakeAll() {
    readSets.replaceAll((process, readSet) -> readSet.withEffect());
  }

  public Move move(int process) {
    Event event = stepper.next(process);
    ReadSet readSet = readSets.isEmpty() ? null : readSets.get(process);
    if (event == Event.WHEN) {
      ReadSet outer = readSet != null && readSet.failed() ? readSet.outer() : readSet;
      readSet = new ReadSet(null, topOf(process), false, false, outer);
    } else if (event == Event.END_WHEN && readSet != null) {
      readSet = readSet.completed();
      readSets.remove(process);
    }
    Move move = readSet == null ? stepper.move(process) : moveNoting(process, event, readSet);
    if (move == Move.REGROUPED) {
      readSets.remove(process);
    }
    return move;
  }

  private Move moveNoting(int process, Event event, ReadSet before) {
    RegisterCore core = stepper.machine();
    int first = event.isAccess() ? turns.access(process).position() : 0;
    boolean isScratch = first >= before.firstScratch() && first < topOf(process);
    int[] old = new int[event.isAccess() && !isScratch ? turns.access(process).words() : 0];
    for (int index = 0; index < old.length; index++) {
      old[index] = core.wordAt(first + index);
    }
    Move move = stepper.move(process);
    ReadSet readSet = move == Move.ACTED ? before.withEffect() : before;
    for (int index = 0; index < old.length; index++) {
      int left = event == Event.WRITE ? core.wordAt(first + index) : old[index];
      readSet = readSet.using(first + index, old[index], left);
    }
    readSets.put(process, move.isWait() ? readSet.failing() : readSet);
    return move;
  }

  private int topOf(int process) {
    return stepper.processes().process(process).top();
  }

  /** Forgets all, as is right when the machine has been put into another state. */
  public void forget() {
    readSets.clear();
  }

  Map<Integer, ReadSet> saved() {
    return Map.copyOf(readSets);
  }

  void restore(Map<Integer, ReadSet> saved) {
    forget();
    readSets.putAll(saved);
  }
}
