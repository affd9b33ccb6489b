package edison.vm.explore;

import edison.vm.explore.Transitions.Escort;
import edison.vm.explore.Transitions.Outcome;
import edison.vm.schedule.Schedule;
import edison.vm.steering.Steering;
import edison.vm.steering.Words;

/** Takes every transition out of a state, or recalls it, and records the states that they reach. */
final class Successors {
  private final Steering steering;
  private final States states;
  private final Budget budget;
  private final Transitions transitions;
  private final Footprints footprints = new Footprints();
  private final Memo memo = new Memo();

  /** The state in hand, and the footprints of its transitions. */
  private int state;

  private final Words found = new Words();
  private boolean isEntered;
  private boolean isStuck;
  private int failingTurn;

  Successors(Steering steering, States states, Transitions transitions, Budget budget) {
    this.budget = budget;
    this.steering = steering;
    this.states = states;
    this.transitions = transitions;
  }

  void recordAll(int from) {
    state = from;
    found.clear();
    isEntered = false;
    isStuck = true;
    failingTurn = Steering.NONE;
    int[] parts = states.select(from);
    int count = states.partCount(from) - 1;
    for (int process = 0; process < Math.max(1, count); process++) {
      if (count > 0 && memo.finds(process, parts[0], parts[1 + process])) {
        recall(process);
      } else {
        takeTurnsOf(process, parts);
      }
    }
  }

  boolean haveRace() {
    return footprints.collide(found);
  }

  /** A turn in which the program fails, or {@link Steering#NONE}. */
  int failingTurn() {
    return failingTurn;
  }

  /** Whether no process gets any further. */
  boolean areNone() {
    return isStuck;
  }

  long bytes() {
    return memo.bytes() + footprints.bytes();
  }

  private void recall(int process) {
    found.add(memo.footprint());
    if (memo.outcome() != Outcome.DISABLED) {
      int next = states.recordChange(state, process, memo.sharedAfter(), memo.ownAfter());
      isStuck &= next == state && memo.outcome() == Outcome.RETRIES;
    }
  }

  private void takeTurnsOf(int process, int[] parts) {
    budget.spend(steering.processCount());
    enter();
    if (!steering.canMove(process) || steering.canBePutOff(process)) {
      remember(process, parts, Outcome.DISABLED, footprints.finish());
      return;
    }
    for (int way = steering.alternatives(process) - 1; way >= 0; way--) {
      enter();
      isEntered = false;
      int turn = Schedule.turn(process, way);
      Outcome outcome = transitions.take(turn, Escort.tracing(steering, footprints));
      int footprint = footprints.finish();
      found.add(footprint);
      switch (outcome) {
        case DISABLED -> remember(process, parts, outcome, footprint);
        case PROGRESSED, RETRIES -> {
          // Recording makes the machine forget what the moves have touched.
          boolean isConfined = steering.wasConfinedTo(process);
          isStuck &= states.record(state, turn) == state && outcome == Outcome.RETRIES;
          if (isConfined) {
            memo.keep(process, parts[0], parts[1 + process], outcome, footprint);
            memo.keepResult(states.held(0), states.held(1 + process));
          }
        }
        case FAILED -> failingTurn = failingTurn == Steering.NONE ? turn : failingTurn;
        case ENDED, HELD -> isStuck = false;
      }
    }
  }

  private void remember(int process, int[] parts, Outcome outcome, int footprint) {
    if (steering.wasConfinedTo(process)) {
      memo.keep(process, parts[0], parts[1 + process], outcome, footprint);
    }
  }

  private void enter() {
    if (!isEntered) {
      states.enter(state);
      isEntered = true;
    }
  }
}
