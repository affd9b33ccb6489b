package edison.vm.search;

import edison.vm.core.RegisterCore;
import edison.vm.search.Verdict.Obstacle;
import edison.vm.stepping.Stepper;
import java.time.Duration;

/** What is left of a search's limits. Whoever works for the search asks it again and again. */
public final class Budget {
  /** Reading the clock takes as long as a move, so it is done only now and then. */
  private static final int MOVES_BETWEEN_CHECKS = 64;

  /** A move with so much in it counts as one more, so that work bounds the time of any program. */
  private static final int INSTRUCTIONS_PER_MOVE = 32;

  private static final int BULK_WORDS_PER_MOVE = 128;
  private static final int PROCESSES_PER_MOVE = 128;

  private static final long BETWEEN_REPORTS = Duration.ofMillis(10).toNanos();

  private final Limits limits;
  private final Progress progress;
  private final long start = System.nanoTime();
  private long lastReport = start - BETWEEN_REPORTS;
  private long work;
  private long extraSpent;
  private int movesLeft;
  private int states;

  /** Hears how a search is getting on, on the search's own thread. */
  public interface Progress {
    /** False cancels the search. */
    boolean goesOn(int states);
  }

  /** Ends a search from any depth. */
  static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    final Obstacle obstacle;

    Exhausted(Obstacle obstacle) {
      super(obstacle.text(), null, false, false);
      this.obstacle = obstacle;
    }
  }

  public Budget(Limits limits, Progress progress) {
    this.limits = limits;
    this.progress = progress;
  }

  /** Ends the search if its time is up or the user has cancelled it. */
  public void check() {
    long now = System.nanoTime();
    if (now - start > limits.time().toNanos()) {
      throw new Exhausted(Obstacle.TIME);
    }
    if (now - lastReport >= BETWEEN_REPORTS) {
      lastReport = now;
      if (!progress.goesOn(states)) {
        throw new Exhausted(Obstacle.CANCELLED);
      }
    }
  }

  /** Accounts for one move, or for other work of that size. */
  void spend() {
    spend(1);
  }

  /** Accounts for a move, and for whatever was long or bulky in those before it. */
  void spendOn(Stepper stepper) {
    RegisterCore core = stepper.machine();
    long extra = core.steps() / INSTRUCTIONS_PER_MOVE + core.bulkWords() / BULK_WORDS_PER_MOVE;
    spend(
        1 + stepper.processes().count() / PROCESSES_PER_MOVE + Math.toIntExact(extra - extraSpent));
    extraSpent = extra;
  }

  void spend(int moves) {
    work += moves;
    if (work > limits.work()) {
      throw new Exhausted(Obstacle.WORK);
    }
    movesLeft -= moves;
    if (movesLeft < 0) {
      movesLeft = MOVES_BETWEEN_CHECKS;
      check();
    }
  }

  /** How many states the search holds. */
  int states() {
    return states;
  }

  void noteStates(int count) {
    states = count;
    if (count > limits.states()) {
      throw new Exhausted(Obstacle.STATES);
    }
  }

  void noteBytes(long bytes) {
    if (bytes > limits.bytes()) {
      throw new Exhausted(Obstacle.MEMORY);
    }
  }
}
