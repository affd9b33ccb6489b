package edison.vm.search;

import edison.vm.core.memory.Words;
import edison.vm.core.process.Access;
import edison.vm.core.process.Dependencies;
import edison.vm.core.process.Move;
import edison.vm.core.process.ProcessState;
import edison.vm.core.process.ProcessTable;
import edison.vm.core.process.Reduction;
import edison.vm.core.process.Turns;
import edison.vm.core.register.Event;
import edison.vm.stepping.Grain;
import edison.vm.stepping.GuardWatch;
import edison.vm.stepping.Stepper;
import java.util.BitSet;
import java.util.Optional;

/**
 * Takes a process through its next step that another could notice, and all that comes before: a
 * {@code when} statement, a meeting, an input or a use of a racy word. No other process can tell
 * how the earlier moves were interleaved with its own, unless there is a race, and that shows in
 * the footprints. Then whoever can move unnoticed does so, so that states do not differ in that.
 */
final class Transitions {
  /**
   * A process that never meets another is cut short here, or after two rounds of an endless loop.
   */
  private static final int MOST_MOVES = 20_000;

  private final Stepper stepper;
  private final Turns turns;
  private final ProcessTable processes;
  private final Reduction reduction;
  private final Footprints footprints;
  private final Budget budget;
  private final boolean judgesProgress;
  private final GuardWatch guards;

  /** The agents that have moved in the latest transition, and those that have advanced. */
  final BitSet movers = new BitSet();

  final BitSet advancers = new BitSet();

  /** The processes that have gone round an endless loop in it. */
  private final Words lapped = new Words();

  /** Whether the latest to move has done so twice. */
  private boolean isCircling;

  /** The processes that may still have moves to make unnoticed; the last comes first. */
  private final Words readied = new Words();

  private MoveListener listener = MoveListener.NONE;
  private int footprint;
  private boolean hasTornBlock;

  /** How a transition ended. */
  enum Outcome {
    PROGRESSED,
    /** It has used a racy word inside a {@code when} statement that it has just entered. */
    PAUSED_INSIDE,
    /** It cannot get through; what it did before can be put off until it can. */
    DISABLED,
    /** Likewise, because another process is inside a {@code when} statement. */
    EXCLUDED,
    ENDED,
    FAILED,
    /**
     * It is not followed further: a {@link MoveListener} has stopped it, or it has used a diskette.
     */
    HELD;

    boolean leadsToState() {
      return this == PROGRESSED || this == PAUSED_INSIDE;
    }
  }

  /** Sees each move before it is made. */
  interface MoveListener {
    MoveListener NONE =
        new MoveListener() {
          @Override
          public boolean allows(int process, int choice) {
            return true;
          }
        };

    boolean allows(int process, int choice);
  }

  Transitions(
      Stepper stepper, Reduction reduction, Footprints footprints, Checks checks, Budget budget) {
    this.stepper = stepper;
    this.turns = stepper.turns();
    this.processes = stepper.processes();
    this.reduction = reduction;
    this.footprints = footprints;
    this.budget = budget;
    this.judgesProgress = checks.progress();
    guards = new GuardWatch(stepper, false);
  }

  /** That of the latest transition. */
  int footprint() {
    return footprint;
  }

  /** Whether processes have raced for several words that one move uses together. */
  boolean hasTornBlock() {
    return hasTornBlock;
  }

  Outcome take(int process, int choice, MoveListener observer) {
    return take(process, choice, observer, true);
  }

  /** As if no word were racy: what comes of the process if nobody cuts in. */
  Outcome takeUndisturbed(int process, MoveListener observer) {
    return take(process, 0, observer, false);
  }

  private Outcome take(int process, int choice, MoveListener observer, boolean endsAtRacyWords) {
    listener = observer;
    movers.clear();
    advancers.clear();
    lapped.clear();
    isCircling = false;
    readied.clear();
    readied.add(process);
    guards.forget();
    boolean wasInside = turns.isExclusive(process);
    Outcome outcome = takeAlone(process, choice, endsAtRacyWords);
    if (outcome.leadsToState()) {
      if (wasInside || (processes.isAlive(process) && turns.isExclusive(process))) {
        footprints.add(Dependencies.Resource.EXCLUSION, 0, Dependencies.Use.CHANGE);
      }
      outcome = moveUnnoticed().orElse(outcome);
    }
    if (outcome == Outcome.ENDED && stepper.grain() == Grain.WORD) {
      footprints.addOutput(true);
    }
    footprint = footprints.finish();
    return outcome;
  }

  private Outcome takeAlone(int process, int choice, boolean endsAtRacyWords) {
    // Only the guards with which a process gets in can leave it where it was.
    boolean hasBeenInside = turns.isExclusive(process);
    int depth = 0;
    boolean hasWritten = false;
    for (int moves = 0; moves < MOST_MOVES && !isCircling; moves++) {
      Event event = stepper.next(process);
      boolean isRacy = false;
      boolean endsHere = false;
      switch (event) {
        case STATEMENT -> {}
        case READ, WRITE -> isRacy = traceAccess(process);
        case OUTPUT -> {
          hasWritten = true;
          isRacy = footprints.addOutput(turns.isExclusive(process));
        }
        case WHEN -> {
          // Output cannot be put off with the guards, since the run may end while they are false.
          if (hasWritten && !turns.isExclusive(process)) {
            return Outcome.PROGRESSED;
          }
          reduction.describe(process, false, footprints);
          if (!turns.canMove(process)) {
            return Outcome.EXCLUDED;
          }
          depth++;
        }
        case END_WHEN -> hasBeenInside |= --depth == 0;
        case MEETING, CHOICE -> {
          if (moves > 0 && turns.alternatives(process) > 1) {
            return Outcome.PROGRESSED;
          }
          reduction.describe(process, judgesProgress && stepper.mayIdle(process), footprints);
          turns.prefer(moves == 0 ? choice : 0);
          endsHere = true;
        }
      }
      if (!listener.allows(process, moves == 0 ? choice : 0)) {
        return Outcome.HELD;
      }
      int keys = stepper.terminal().keysTaken();
      Move move = move(process, event);
      switch (move) {
        case ENDED, FAILED -> {
          return move == Move.ENDED ? Outcome.ENDED : Outcome.FAILED;
        }
        case NEEDS_KEY -> {
          return Outcome.DISABLED;
        }
        case WAITED, WAITED_INSIDE -> {
          boolean isInVain = !hasBeenInside && depth == 1 && guards.areStillFalse(process);
          return isInVain ? Outcome.DISABLED : Outcome.PROGRESSED;
        }
        case REGROUPED -> endsHere = true;
        // Processes compete for the keys, and for the one reading that finds their end.
        case ACTED -> endsHere |= event == Event.WRITE || stepper.terminal().keysTaken() != keys;
        case MOVED -> {}
      }
      if (endsHere
          || (event == Event.END_WHEN && !turns.isExclusive(process))
          || processes.isBlocked(process)) {
        return Outcome.PROGRESSED;
      }
      if (isRacy && endsAtRacyWords) {
        return turns.isExclusive(process) && !hasBeenInside
            ? Outcome.PAUSED_INSIDE
            : Outcome.PROGRESSED;
      }
    }
    return Outcome.PROGRESSED;
  }

  /** Adds the next access to the footprint, and gives whether it uses a racy word. */
  private boolean traceAccess(int process) {
    if (!turns.canRace()) {
      return false;
    }
    Access access = turns.access(process);
    reduction.describe(process, access, footprints);
    boolean isRacy = footprints.addWords(access, turns.isExclusive(process));
    hasTornBlock |= isRacy && !access.isIndivisible();
    return isRacy;
  }

  /** Empty unless that ends the transition in another way. */
  private Optional<Outcome> moveUnnoticed() {
    for (int moves = 0; moves < MOST_MOVES && readied.length() > 0; ) {
      int process = readied.last();
      if (isCircling || !canMoveUnnoticed(process)) {
        isCircling = false;
        readied.removeLast();
        continue;
      }
      if (!listener.allows(process, 0)) {
        return Optional.of(Outcome.HELD);
      }
      moves++;
      Move move = move(process, turns.next(process));
      if (move == Move.ENDED || move == Move.FAILED) {
        return Optional.of(move == Move.ENDED ? Outcome.ENDED : Outcome.FAILED);
      }
    }
    return Optional.empty();
  }

  private boolean canMoveUnnoticed(int process) {
    return process < processes.count()
        && turns.canMove(process)
        && stepper.next(process) != Event.OUTPUT
        && reduction.movesUnnoticed(process);
  }

  private Move move(int process, Event event) {
    budget.spendOn(stepper);
    ProcessState mover = processes.process(process);
    int advances = mover.advances;
    Move move = guards.move(process, event);
    if (event != Event.OUTPUT) {
      reduction.addReadied(move, readied);
    }
    if (mover.advances != advances) {
      isCircling = lapped.contains(process);
      lapped.add(process);
    }
    if (judgesProgress) {
      noteProgress(mover, move, mover.advances != advances);
    }
    return move;
  }

  private void noteProgress(ProcessState mover, Move move, boolean hasPassedMark) {
    int process = mover.number;
    int agent = mover == processes.initial() ? Labels.PROGRAM : Labels.agentOf(process);
    boolean hasEnded =
        move == Move.REGROUPED
            && agent != Labels.PROGRAM
            && !(processes.isAlive(process) && processes.process(process) == mover);
    movers.set(agent);
    if (hasEnded || hasPassedMark || (move.isWait() && stepper.mayIdle(process))) {
      advancers.set(agent);
    }
  }
}
