package edison.vm.stepping;

import edison.vm.core.RegisterCore;
import edison.vm.core.process.Access;
import edison.vm.core.process.Move;
import edison.vm.core.process.Turns;
import edison.vm.core.register.Event;
import edison.vm.device.IoPage;
import java.util.Arrays;
import java.util.List;

/**
 * Makes moves, and learns from them whose guards are still false. Seeds, the debugger and the
 * search all ask here.
 */
public final class GuardWatch {

  private final Stepper stepper;
  private final Turns turns;
  private final boolean notesReads;

  /** By process; null for one that is not at or in a {@code when} statement. */
  private ReadSet[] readSets = {};

  /**
   * Reads need no noting if it is asked only straight after a wait, when no word can have changed.
   */
  public GuardWatch(Stepper stepper, boolean notesReads) {
    this.notesReads = notesReads;
    this.stepper = stepper;
    this.turns = stepper.turns();
  }

  /** Whether the process has found its guards false, and would only find them so again. */
  public boolean areStillFalse(int process) {
    ReadSet readSet = of(process);
    return readSet != null && readSet.isStillFalse(stepper.machine());
  }

  /** The positions that the false guards of a process have used. */
  public List<Integer> wordsAwaited(int process) {
    ReadSet readSet = of(process);
    return readSet != null && readSet.failed() ? readSet.positions() : List.of();
  }

  /** Whether a key or a switch could still make a false guard true. */
  boolean awaitHost() {
    for (int process = 0; process < readSets.length; process++) {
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
    Arrays.setAll(readSets, process -> of(process) == null ? null : of(process).withEffect());
  }

  /** Moves a process through the event before which it rests. */
  public Move move(int process, Event event) {
    ReadSet readSet = of(process);
    if (event == Event.WHEN) {
      ReadSet outer = readSet != null && readSet.failed() ? readSet.outer() : readSet;
      readSet = new ReadSet(null, topOf(process), false, false, outer);
    } else if (event == Event.END_WHEN && readSet != null) {
      readSet = readSet.completed();
      set(process, null);
    }
    boolean isNoted = event == Event.WRITE || (event == Event.READ && notesReads);
    Move move =
        readSet != null && isNoted
            ? moveNoting(process, event, readSet)
            : stepper.move(process, event);
    if (readSet != null) {
      keep(process, isNoted ? of(process) : readSet, move);
    }
    if (move == Move.REGROUPED) {
      set(process, null);
    }
    return move;
  }

  private void keep(int process, ReadSet before, Move move) {
    ReadSet readSet = move == Move.ACTED ? before.withEffect() : before;
    set(process, move.isWait() ? readSet.failing() : readSet);
  }

  /** Adds the words that the move uses to the set, unless they lie in the guards' own frames. */
  private Move moveNoting(int process, Event event, ReadSet before) {
    RegisterCore core = stepper.machine();
    Access access = turns.access(process);
    int first = access.position();
    boolean isScratch = first >= before.firstScratch() && first < topOf(process);
    int[] old = new int[isScratch ? 0 : access.words()];
    for (int index = 0; index < old.length; index++) {
      old[index] = core.wordAt(first + index);
    }
    Move move = stepper.move(process, event);
    ReadSet readSet = before;
    for (int index = 0; index < old.length; index++) {
      readSet =
          readSet.using(
              first + index, old[index], access.writes() ? core.wordAt(first + index) : old[index]);
    }
    set(process, readSet);
    return move;
  }

  private int topOf(int process) {
    return stepper.processes().process(process).top();
  }

  /** Forgets all, as is right when the machine has been put into another state. */
  public void forget() {
    Arrays.fill(readSets, null);
  }

  ReadSet[] saved() {
    return readSets.length == 0 ? readSets : readSets.clone();
  }

  void restore(ReadSet[] saved) {
    readSets = saved.clone();
  }

  private ReadSet of(int process) {
    return process < readSets.length ? readSets[process] : null;
  }

  private void set(int process, ReadSet readSet) {
    if (process >= readSets.length && readSet != null) {
      readSets = Arrays.copyOf(readSets, process + 1);
    }
    if (process < readSets.length) {
      readSets[process] = readSet;
    }
  }
}
