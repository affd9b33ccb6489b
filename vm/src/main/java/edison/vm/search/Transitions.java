package edison.vm.search;

import edison.vm.core.process.Move;
import edison.vm.core.process.ProcessTable;
import edison.vm.core.register.Event;
import edison.vm.stepping.GuardWatch;
import edison.vm.stepping.Schedule;
import edison.vm.stepping.Stepper;

/**
 * Takes a process through its next {@code when} statement or meeting, and all that comes before. In
 * a program without races no other process can tell how those moves were interleaved with its own,
 * and a race shows in the footprints.
 */
final class Transitions {
  /** A process that never meets another is cut short here, so that its loop can be recognised. */
  private static final int MOST_MOVES = 20_000;

  private final Stepper stepper;
  private final Budget budget;
  private final GuardWatch guards;

  /** How a transition ended. */
  enum Outcome {
    PROGRESSED,

    /** It cannot get through; what it did before can be put off until it can. */
    DISABLED,
    ENDED,
    FAILED,
    /** The {@link MoveListener} has stopped it. */
    HELD
  }

  /** Sees each move before it is made. */
  interface MoveListener {
    boolean allows(int turn);

    /** Allows every move, and notes the words that it uses. */
    static MoveListener tracing(Stepper stepper, Footprints footprints) {
      return turn -> {
        int process = Schedule.processOf(turn);
        if (stepper.turns().next(process).isAccess() && stepper.turns().canRace()) {
          footprints.add(stepper.turns().access(process), stepper.turns().isExclusive(process));
        }
        return true;
      };
    }
  }

  Transitions(Stepper stepper, Budget budget) {
    this.budget = budget;
    guards = new GuardWatch(stepper);
    this.stepper = stepper;
  }

  /**
   * Takes a turn as a {@link Schedule} names it, and then whatever is independent of the others.
   */
  Outcome take(int turn, MoveListener listener) {
    Outcome outcome = takeAlone(turn, listener);
    for (int moves = 0; outcome == Outcome.PROGRESSED && moves < MOST_MOVES; moves++) {
      budget.spend(1 + stepper.processes().count() / 64);
      int process = stepper.reduction().independentMover();
      if (process == ProcessTable.NONE) {
        break;
      }
      if (!listener.allows(process)) {
        return Outcome.HELD;
      }
      Move move = stepper.move(process);
      if (move == Move.ENDED || move == Move.FAILED) {
        return move == Move.ENDED ? Outcome.ENDED : Outcome.FAILED;
      }
    }
    return outcome;
  }

  private Outcome takeAlone(int turn, MoveListener listener) {
    int process = Schedule.processOf(turn);
    // Only the guards with which a process gets in can leave it where it was.
    boolean beganInside = stepper.turns().isExclusive(process);
    int depth = 0;
    guards.forget();
    int keys = stepper.terminal().keysTaken();
    for (int moves = 0; moves < MOST_MOVES; moves++) {
      budget.spend();
      Event event = stepper.turns().next(process);
      if (event == Event.WHEN && !stepper.turns().canMove(process)) {
        return Outcome.DISABLED;
      }
      if (moves > 0 && event == Event.MEETING && stepper.turns().alternatives(process) > 1) {
        return Outcome.PROGRESSED;
      }
      if (!listener.allows(moves == 0 ? turn : process)) {
        return Outcome.HELD;
      }
      stepper.turns().prefer(moves == 0 ? Schedule.alternativeOf(turn) : 0);
      depth += event == Event.WHEN ? 1 : event == Event.END_WHEN ? -1 : 0;
      beganInside |= event == Event.END_WHEN && depth == 0;
      Move move = guards.move(process);
      if (move == Move.ENDED || move == Move.FAILED) {
        return move == Move.ENDED ? Outcome.ENDED : Outcome.FAILED;
      }
      // Processes compete for the keys, and for the one reading that finds their end.
      boolean isInput =
          stepper.terminal().keysTaken() != keys || (event == Event.WRITE && move == Move.ACTED);
      if (move == Move.REGROUPED || event == Event.MEETING || isInput) {
        return Outcome.PROGRESSED;
      }
      if (move == Move.NEEDS_KEY) {
        return Outcome.DISABLED;
      }
      if (move.isWait()) {
        return !beganInside && depth == 1 && guards.areStillFalse(process)
            ? Outcome.DISABLED
            : Outcome.PROGRESSED;
      }
      if (event == Event.END_WHEN && !stepper.turns().isExclusive(process)) {
        return Outcome.PROGRESSED;
      }
    }
    return Outcome.PROGRESSED;
  }
}
