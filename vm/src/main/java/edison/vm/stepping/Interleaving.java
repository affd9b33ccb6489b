package edison.vm.stepping;

import edison.vm.Stop;
import edison.vm.code.Draws;
import edison.vm.core.process.Move;
import edison.vm.core.process.ProcessTable;
import edison.vm.core.register.Event;
import java.util.List;
import java.util.Optional;

/** A stepped run that counts its moves, and knows which processes are ready for one. */
public final class Interleaving {
  private final Stepper stepper;
  private final Chooser chooser;
  private final GuardWatch guards;
  private final Optional<Witness> witness;
  private long moves;

  /** The calls of {@code choose} so far. */
  private long draws;

  private int inTurn;

  /** All that an interleaving knows beyond the state of its machine. */
  public static final class Bookmark {
    private final ReadSet[] readSets;
    private final long moves;
    private final long draws;
    private final int inTurn;

    private Bookmark(Interleaving from) {
      readSets = from.guards.saved();
      moves = from.moves;
      draws = from.draws;
      inTurn = from.inTurn;
    }

    /** A rough count of the words of memory that it takes. */
    public int weight() {
      return 16 + 4 * readSets.length;
    }
  }

  public Interleaving(Stepper stepper, Chooser chooser) {
    this.chooser = chooser;
    this.stepper = stepper;
    this.guards = new GuardWatch(stepper, true);
    this.witness =
        chooser instanceof Chooser.Replay replay
            ? Optional.of(new Witness(this, replay.schedule().ending()))
            : Optional.empty();
    this.inTurn = stepper.turns().inTurn();
  }

  public Stepper stepper() {
    return stepper;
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
    return stepper.processes().isBlocked(process) || guards.areStillFalse(process);
  }

  /** Whether moving the process would get it anywhere. */
  public boolean isReady(int process) {
    return stepper.canMove(process) && !isWaiting(process);
  }

  /** The first ready process from this one on, in a circle, or {@link ProcessTable.NONE}. */
  public int readyFrom(int start) {
    int count = stepper.processes().count();
    for (int offset = stepper.turns().unreadyFrom(start); offset < count; offset++) {
      if (isReady((start + offset) % count)) {
        return (start + offset) % count;
      }
    }
    return ProcessTable.NONE;
  }

  /**
   * Gives a process, or none, after taking from a seed the value that it may be about to choose.
   */
  int withDraw(int process, long seed) {
    if (process != ProcessTable.NONE && stepper.next(process) == Event.CHOICE) {
      stepper.turns().prefer(Draws.choice(seed, draws, stepper.alternatives(process)));
    }
    return process;
  }

  /** The positions that the false guards of a process have used. */
  public List<Integer> wordsAwaited(int process) {
    return guards.wordsAwaited(process);
  }

  /** Why no process is ready. */
  public Stop standstill() {
    return guards.awaitHost() ? Stop.WAITING_FOR_KEY : stepper.standstill();
  }

  /** Makes every waiting process try its guards again, after a change from outside. */
  public void wakeAll() {
    guards.wakeAll();
  }

  public Move move(int process) {
    Event event = stepper.next(process);
    draws += event == Event.CHOICE ? 1 : 0;
    if (witness.isPresent()) {
      witness.get().beforeMove(process);
    }
    Move move = guards.move(process, event);
    if (move != Move.NEEDS_KEY) {
      long tick = chooser.tickAfter(moves++);
      if (tick > 0) {
        stepper.time().advance(tick);
      }
    }
    inTurn = stepper.turns().inTurn();
    return move;
  }

  public Bookmark bookmark() {
    return new Bookmark(this);
  }

  /** Goes with putting back the machine's state of the same moment. */
  public void restore(Bookmark bookmark) {
    guards.restore(bookmark.readSets);
    moves = bookmark.moves;
    draws = bookmark.draws;
    inTurn = bookmark.inTurn;
  }

  /**
   * The stop that a move has led to: the end of the program, or what the end of a schedule shows.
   */
  public Optional<Stop> stopAfter(Move move) {
    Optional<Stop> shown =
        move != Move.FAILED && chooser instanceof Chooser.Replay replay && replay.isAtEnd(this)
            ? replay.schedule().ending().stopOf(stepper).map(witness.orElseThrow()::complete)
            : Optional.empty();
    return shown.isPresent() ? shown : stepper.endAfter(move);
  }
}
