package edison.vm.search;

import edison.vm.core.memory.Words;
import edison.vm.core.process.ProcessTable;
import edison.vm.search.Transitions.MoveListener;
import edison.vm.search.Transitions.Outcome;
import edison.vm.stepping.Schedule;
import edison.vm.stepping.Stepper;

/** Takes every transition out of a state, or recalls it, and records the states that they reach. */
final class Successors {
  private final Stepper stepper;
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

  Successors(Stepper stepper, States states, Transitions transitions, Budget budget) {
    this.budget = budget;
    this.stepper = stepper;
    this.states = states;
    this.transitions = transitions;
  }

  void recordAll(int from) {
    state = from;
    found.clear();
    isEntered = false;
    isStuck = true;
    failingTurn = ProcessTable.NONE;
    int[] parts = states.select(from);
    int count = states.partCount(from) - 1;
    for (int process = 0; process < count; process++) {
      if (memo.finds(process, parts[0], parts[1 + process])) {
        recall(process);
      } else {
        takeTurnsOf(process, parts);
      }
    }
  }

  boolean haveRace() {
    return footprints.collide(found);
  }

  /** A turn in which the program fails, or {@link ProcessTable.NONE}. */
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
      states.recordChange(state, process, memo.sharedAfter(), memo.ownAfter());
      isStuck = false;
    }
  }

  private void takeTurnsOf(int process, int[] parts) {
    budget.spend(stepper.processes().count());
    enter();
    if (stepper.turns().canMove(process) && stepper.reduction().canBePostponed(process)) {
      return;
    }
    if (!stepper.turns().canMove(process)) {
      remember(process, parts, Outcome.DISABLED, footprints.finish());
      return;
    }
    for (int way = stepper.turns().alternatives(process) - 1; way >= 0; way--) {
      enter();
      isEntered = false;
      int turn = Schedule.turn(process, way);
      Outcome outcome = transitions.take(turn, MoveListener.tracing(stepper, footprints));
      int footprint = footprints.finish();
      found.add(footprint);
      switch (outcome) {
        case DISABLED -> remember(process, parts, outcome, footprint);
        case PROGRESSED -> {
          // Recording makes the machine forget what the moves have touched.
          boolean isConfined = stepper.state().wasConfinedTo(process);
          states.record(state, turn);
          isStuck = false;
          if (isConfined) {
            memo.keep(process, parts[0], parts[1 + process], outcome, footprint);
            memo.keepResult(states.held(0), states.held(1 + process));
          }
        }
        case FAILED -> failingTurn = failingTurn == ProcessTable.NONE ? turn : failingTurn;
        case ENDED, HELD -> isStuck = false;
      }
    }
  }

  private void remember(int process, int[] parts, Outcome outcome, int footprint) {
    if (stepper.state().wasConfinedTo(process)) {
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
