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

  /**
   * The processes that have gone round an endless loop in it, and those that have done so twice.
   */
  private final BitSet lapped = new BitSet();

  private final BitSet circling = new BitSet();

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
    guards = new GuardWatch(stepper);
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
    circling.clear();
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
    for (int moves = 0; moves < MOST_MOVES && !circling.get(process); moves++) {
      Event event = stepper.next(process);
      boolean isChoice = stepper.alternatives(process) > 1;
      boolean mayWait = event == Event.WHEN && !turns.isExclusive(process);
      // Output cannot be put off with the guards, since the run may end while they are false.
      if (moves > 0 && (isChoice || (mayWait && hasWritten))) {
        return Outcome.PROGRESSED;
      }
      boolean isRacy = trace(process, event);
      if (!stepper.canMove(process)) {
        return Outcome.EXCLUDED;
      }
      if (!listener.allows(process, moves == 0 ? choice : 0)) {
        return Outcome.HELD;
      }
      turns.prefer(moves == 0 ? choice : 0);
      int keys = stepper.terminal().keysTaken();
      depth += event == Event.WHEN ? 1 : event == Event.END_WHEN ? -1 : 0;
      hasBeenInside |= event == Event.END_WHEN && depth == 0;
      hasWritten |= event == Event.OUTPUT;
      Move move = move(process);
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
        case REGROUPED -> {
          return Outcome.PROGRESSED;
        }
        case MOVED, ACTED -> {}
      }
      // Processes compete for the keys, and for the one reading that finds their end.
      boolean isInput =
          stepper.terminal().keysTaken() != keys || (event == Event.WRITE && move == Move.ACTED);
      boolean isInside = turns.isExclusive(process);
      if (isInput
          || isChoice
          || event == Event.MEETING
          || (event == Event.END_WHEN && !isInside)
          || processes.isBlocked(process)) {
        return Outcome.PROGRESSED;
      }
      if (isRacy && endsAtRacyWords) {
        return isInside && !hasBeenInside ? Outcome.PAUSED_INSIDE : Outcome.PROGRESSED;
      }
    }
    return Outcome.PROGRESSED;
  }

  /** Adds the next move to the footprint, and gives whether it uses a racy word. */
  private boolean trace(int process, Event event) {
    if (event == Event.OUTPUT) {
      return footprints.addOutput(turns.isExclusive(process));
    }
    if (event == Event.STATEMENT) {
      return false;
    }
    boolean waitingMatters = event == Event.MEETING && judgesProgress && stepper.mayIdle(process);
    reduction.describe(process, waitingMatters, footprints);
    if (!event.isAccess() || !turns.canRace()) {
      return false;
    }
    Access access = turns.access(process);
    boolean isRacy = footprints.addWords(access, turns.isExclusive(process));
    hasTornBlock |= isRacy && !access.isIndivisible();
    return isRacy;
  }

  /** Empty unless that ends the transition in another way. */
  private Optional<Outcome> moveUnnoticed() {
    for (int moves = 0; moves < MOST_MOVES && readied.length() > 0; ) {
      int process = readied.last();
      if (!canMoveUnnoticed(process)) {
        readied.removeLast();
        continue;
      }
      if (!listener.allows(process, 0)) {
        return Optional.of(Outcome.HELD);
      }
      moves++;
      Move move = move(process);
      if (move == Move.ENDED || move == Move.FAILED) {
        return Optional.of(move == Move.ENDED ? Outcome.ENDED : Outcome.FAILED);
      }
    }
    return Optional.empty();
  }

  private boolean canMoveUnnoticed(int process) {
    return process < processes.count()
        && !circling.get(process)
        && turns.canMove(process)
        && stepper.next(process) != Event.OUTPUT
        && turns.alternatives(process) == 1
        && reduction.movesUnnoticed(process);
  }

  private Move move(int process) {
    budget.spendOn(stepper);
    ProcessState mover = processes.process(process);
    int agent = Labels.agentOf(process, processes);
    int advances = mover.advances;
    boolean isOutput = stepper.next(process) == Event.OUTPUT;
    Move move = guards.move(process);
    if (!isOutput) {
      reduction.addReadied(move, readied);
    }
    if (mover.advances != advances) {
      (lapped.get(process) ? circling : lapped).set(process);
    }
    if (judgesProgress) {
      boolean hasEnded =
          move == Move.REGROUPED
              && agent != Labels.PROGRAM
              && !(processes.isAlive(process) && processes.process(process) == mover);
      movers.set(agent);
      if (hasEnded || mover.advances != advances || (move.isWait() && stepper.mayIdle(process))) {
        advancers.set(agent);
      }
    }
    return move;
  }
}
