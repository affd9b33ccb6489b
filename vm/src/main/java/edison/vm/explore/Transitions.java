package edison.vm.explore;

import edison.vm.register.Event;
import edison.vm.schedule.Schedule;
import edison.vm.steering.Move;
import edison.vm.steering.Steering;

/**
 * Takes a process through its next {@code when} statement or meeting, and all that comes before. In
 * a program without races no other process can tell how those moves were interleaved with its own,
 * and a race shows in the footprints.
 */
final class Transitions {
  /** A process that never meets another is cut short here, so that its loop can be recognised. */
  private static final int MOST_MOVES = 20_000;

  private final Steering steering;
  private final Budget budget;

  /** How a transition ended. */
  enum Outcome {
    PROGRESSED,
    /** It waits after writing in a guard, which is progress only if the state has changed. */
    RETRIES,
    /** It cannot get through; what it did before can be put off until it can. */
    DISABLED,
    ENDED,
    FAILED,
    /** The {@link Escort} has stopped it. */
    HELD
  }

  /** Sees each move before it is made. */
  interface Escort {
    boolean allows(int turn);

    /** Allows every move, and notes the words that it uses. */
    static Escort tracing(Steering steering, Footprints footprints) {
      return turn -> {
        int process = Schedule.processOf(turn);
        Event event = steering.next(process);
        if ((event == Event.READ || event == Event.WRITE) && steering.canRace()) {
          footprints.add(
              steering.firstGrain(process),
              steering.grainCount(process),
              event == Event.WRITE,
              steering.isExclusive(process));
        }
        return true;
      };
    }
  }

  Transitions(Steering steering, Budget budget) {
    this.budget = budget;
    this.steering = steering;
  }

  /** Takes a turn as a {@link Schedule} names it, and then whatever is inevitable. */
  Outcome take(int turn, Escort escort) {
    Outcome outcome = takeAlone(turn, escort);
    for (int moves = 0; outcome == Outcome.PROGRESSED && moves < MOST_MOVES; moves++) {
      budget.spend(1 + steering.processCount() / 64);
      int process = steering.inevitable();
      if (process == Steering.NONE) {
        break;
      }
      if (!escort.allows(process)) {
        return Outcome.HELD;
      }
      Move move = steering.move(process);
      if (move == Move.ENDED || move == Move.FAILED) {
        return move == Move.ENDED ? Outcome.ENDED : Outcome.FAILED;
      }
    }
    return outcome;
  }

  private Outcome takeAlone(int turn, Escort escort) {
    int process = Schedule.processOf(turn);
    boolean changedInside = false;
    boolean actedInside = false;
    int keys = steering.tape().keysTaken();
    for (int moves = 0; moves < MOST_MOVES; moves++) {
      budget.spend();
      Event event = steering.next(process);
      if (event == Event.WHEN && !steering.canMove(process)) {
        return Outcome.DISABLED;
      }
      if (moves > 0 && event == Event.MEETING && steering.alternatives(process) > 1) {
        return Outcome.PROGRESSED;
      }
      if (!escort.allows(moves == 0 ? turn : process)) {
        return Outcome.HELD;
      }
      steering.prefer(moves == 0 ? Schedule.alternativeOf(turn) : 0);
      boolean isInside = steering.isExclusive(process);
      // A guard that gets through a when statement of its own has moved on, if it began there.
      changedInside |= isInside && (event == Event.WRITE || event == Event.END_WHEN);
      // A process that was cut short inside a when statement has kept the others out since.
      actedInside |= isInside && moves == 0;
      Move move = steering.move(process);
      actedInside |= isInside && move == Move.ACTED;
      if (move == Move.ENDED || move == Move.FAILED) {
        return move == Move.ENDED ? Outcome.ENDED : Outcome.FAILED;
      }
      // Processes compete for the keys, and for the one reading that finds their end.
      boolean isInput =
          steering.tape().keysTaken() != keys || (event == Event.WRITE && move == Move.ACTED);
      if (move == Move.REGROUPED || event == Event.MEETING || isInput) {
        return Outcome.PROGRESSED;
      }
      if (move == Move.NEEDS_KEY) {
        return Outcome.DISABLED;
      }
      if (move.isWait()) {
        boolean mayHaveChanged = changedInside || move == Move.WAITED_INSIDE;
        return actedInside
            ? Outcome.PROGRESSED
            : mayHaveChanged ? Outcome.RETRIES : Outcome.DISABLED;
      }
      if (event == Event.END_WHEN && !steering.isExclusive(process)) {
        return Outcome.PROGRESSED;
      }
    }
    return Outcome.PROGRESSED;
  }
}
