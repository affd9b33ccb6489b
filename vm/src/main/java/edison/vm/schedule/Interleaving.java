package edison.vm.schedule;

import edison.vm.Stop;
import edison.vm.device.IoPage;
import edison.vm.register.Event;
import edison.vm.steering.Move;
import edison.vm.steering.Steering;
import edison.vm.symbols.SourceMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A steered machine, and the knowledge of which processes wait on guards that are still false. */
public final class Interleaving {
  private final Steering steering;
  private final Map<Integer, Trial> trials = new HashMap<>();
  private long moves;
  private int inTurn;

  /** All that an interleaving knows beyond the state of its machine. */
  public static final class Bookmark {
    private final Map<Integer, Trial> trials;
    private final long moves;
    private final int inTurn;

    private Bookmark(Interleaving from) {
      trials = Map.copyOf(from.trials);
      moves = from.moves;
      inTurn = from.inTurn;
    }

    /** A rough count of the words of memory that it takes. */
    public int weight() {
      return 16 + 4 * trials.size();
    }
  }

  public Interleaving(Steering steering) {
    this.steering = steering;
    this.inTurn = steering.inTurn();
  }

  public Steering steering() {
    return steering;
  }

  /** The number of moves made. */
  public long moves() {
    return moves;
  }

  /** The process that the language's own order would run next, though that may be waiting. */
  public int inTurn() {
    return inTurn;
  }

  public boolean isWaiting(int process) {
    Trial trial = trials.get(process);
    return steering.isBlocked(process) || (trial != null && trial.isHopeless(steering));
  }

  /** Whether moving the process would get it anywhere. */
  public boolean isReady(int process) {
    return steering.canMove(process) && !isWaiting(process);
  }

  /** The first ready process from this one on, in a circle, or {@link Steering#NONE}. */
  public int readyFrom(int start) {
    int count = steering.processCount();
    for (int offset = steering.unreadyFrom(start); offset < count; offset++) {
      if (isReady((start + offset) % count)) {
        return (start + offset) % count;
      }
    }
    return Steering.NONE;
  }

  /** The positions that the false guards of a process have used. */
  public List<Integer> wordsAwaited(int process) {
    Trial trial = trials.get(process);
    return trial != null && trial.failed() ? trial.positions() : List.of();
  }

  /** Why no process is ready. */
  public Stop standstill() {
    for (int process : trials.keySet()) {
      for (int position : wordsAwaited(process)) {
        boolean isKeyboard =
            2 * position == IoPage.KEYBOARD_STATUS || 2 * position == IoPage.KEYBOARD_DATA;
        if (2 * position == IoPage.SWITCH_REGISTER
            || (isKeyboard && !steering.tape().isExhausted())) {
          return Stop.WAITING_FOR_KEY;
        }
      }
    }
    return steering.standstill();
  }

  /** Makes every waiting process try its guards again, after a change from outside. */
  public void wakeAll() {
    trials.replaceAll((process, trial) -> trial.withEffect());
  }

  /**
   * Passes whatever loads the program. That has used a diskette, so it cannot be done twice; and
   * its moves are not counted, so that seeds and schedules do not depend on it.
   */
  public void enter(SourceMap source) {
    Move move = Move.MOVED;
    while ((move == Move.MOVED || move == Move.ACTED)
        && !source.isOwn(steering.innermost(0).position())) {
      move = steering.move(0);
    }
  }

  public Move move(int process) {
    Event event = steering.next(process);
    Trial trial = trials.get(process);
    if (event == Event.WHEN) {
      Trial outer = trial != null && trial.failed() ? trial.outer() : trial;
      trial = new Trial(null, steering.top(process), false, false, outer);
    } else if (event == Event.END_WHEN && trial != null) {
      trial = trial.completed();
    }
    Move move = trial == null ? moveUntried(process) : moveInTrial(process, event, trial);
    if (move != Move.NEEDS_KEY) {
      moves++;
    }
    if (move == Move.REGROUPED) {
      trials.remove(process);
    }
    inTurn = steering.inTurn();
    return move;
  }

  private Move moveUntried(int process) {
    trials.remove(process);
    return steering.move(process);
  }

  private Move moveInTrial(int process, Event event, Trial before) {
    boolean usesWords = event == Event.READ || event == Event.WRITE;
    int first = usesWords ? steering.position(process) : 0;
    boolean isScratch = first >= before.firstScratch() && first < steering.top(process);
    int[] old = new int[usesWords && !isScratch ? steering.length(process) : 0];
    for (int index = 0; index < old.length; index++) {
      old[index] = steering.word(first + index);
    }
    int keys = steering.tape().keysTaken();
    Move move = steering.move(process);
    Trial trial =
        move == Move.ACTED || steering.tape().keysTaken() != keys ? before.withEffect() : before;
    for (int index = 0; index < old.length; index++) {
      int left = event == Event.WRITE ? steering.word(first + index) : old[index];
      trial = trial.using(first + index, old[index], left);
    }
    trials.put(process, move.isWait() ? trial.failing() : trial);
    return move;
  }

  public Bookmark bookmark() {
    return new Bookmark(this);
  }

  /** Goes with putting back the machine's state of the same moment. */
  public void restore(Bookmark bookmark) {
    trials.clear();
    trials.putAll(bookmark.trials);
    moves = bookmark.moves;
    inTurn = bookmark.inTurn;
  }
}
