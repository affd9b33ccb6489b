package edison.vm.explore;

import edison.vm.Stop;
import edison.vm.device.Peripherals;
import edison.vm.explore.Transitions.Outcome;
import edison.vm.explore.Verdict.Obstacle;
import edison.vm.schedule.Interleaving;
import edison.vm.steering.Gap;
import edison.vm.steering.Steering;
import edison.vm.symbols.SourceMap;
import java.util.List;
import java.util.Optional;

/** Searches breadth first, so that the first fault it finds has the shortest schedule. */
public final class Explorer {

  private final Steering steering;
  private final Peripherals peripherals;
  private final Budget budget;
  private final States states;
  private final Transitions transitions;
  private final Successors successors;
  private final Witness witness;
  private boolean hasBranched;
  private List<Stop.Waiter> leftWaiting = List.of();

  /**
   * The machine must not have moved yet, and its terminal must have every key that it will give.
   */
  public Explorer(Steering steering, Peripherals peripherals, SourceMap source, Budget budget) {
    this.budget = budget;
    this.steering = steering;
    this.peripherals = peripherals;
    states = new States(steering, budget);
    transitions = new Transitions(steering, budget);
    successors = new Successors(steering, states, transitions, budget);
    witness = new Witness(steering, states, transitions, source);
    new Interleaving(steering).enter(source);
  }

  public Verdict explore() {
    try {
      return search();
    } catch (Budget.Exhausted exhausted) {
      return incomplete(exhausted.obstacle);
    }
  }

  private Verdict search() {
    states.record(0, Steering.NONE);
    for (int state = 0; state < states.count(); state++) {
      budget.noteBytes(states.bytes() + successors.bytes());
      budget.spend();
      hasBranched = hasBranched || !isAlone(state);
      Optional<Verdict> verdict = hasBranched ? expand(state) : follow(state);
      if (verdict.isPresent()) {
        return verdict.get();
      }
    }
    // Such a use spoils no state, so the faults that were found are real; but a race may be unseen.
    return hasBranched && steering.gaps().contains(Gap.FOREIGN_VARIABLE)
        ? incomplete(Obstacle.ADDRESSES)
        : new Verdict.Safe(states.count(), leftWaiting);
  }

  private boolean isAlone(int state) {
    states.enter(state);
    return steering.processCount() == 1 && steering.canMove(0) && steering.alternatives(0) == 1;
  }

  /**
   * Takes the only transition there is, for good: until the program branches it may use diskettes,
   * so its moves are written down now and never made again.
   */
  private Optional<Verdict> follow(int state) {
    Outcome outcome = transitions.take(0, witness);
    if (outcome == Outcome.FAILED) {
      return Optional.of(witness.found(new Stop.Failed(steering.failure())));
    }
    if (outcome == Outcome.ENDED) {
      return Optional.empty();
    }
    int next = outcome == Outcome.DISABLED ? state : states.record(state, 0);
    witness.hasReached(next);
    return next == state && outcome != Outcome.PROGRESSED
        ? Optional.of(witness.found(steering.standstill()))
        : Optional.empty();
  }

  private Optional<Verdict> expand(int state) {
    long transfers = transfers();
    successors.recordAll(state);
    if (transfers() != transfers) {
      return Optional.of(incomplete(Obstacle.DISKETTES));
    }
    if (steering.gaps().contains(Gap.DEVICE)) {
      return Optional.of(incomplete(Obstacle.DEVICES));
    }
    if (steering.gaps().contains(Gap.OLD_STACK)) {
      return Optional.of(incomplete(Obstacle.ADDRESSES));
    }
    if (successors.haveRace()) {
      return Optional.of(witness.ofRace(state));
    }
    if (successors.failingTurn() != Steering.NONE) {
      return Optional.of(witness.ofFailure(state, successors.failingTurn()));
    }
    return successors.areNone() ? afterStandstill(state) : Optional.empty();
  }

  private Optional<Verdict> afterStandstill(int state) {
    states.enter(state);
    Stop stop = steering.standstill();
    if (stop instanceof Stop.SliceUsed) {
      states.record(state, Steering.NONE);
      return Optional.empty();
    }
    if (!(stop instanceof Stop.Ended)) {
      return Optional.of(witness.ofStandstill(state));
    }
    if (leftWaiting.isEmpty()) {
      leftWaiting = steering.leftWaiting();
    }
    return Optional.empty();
  }

  private long transfers() {
    return peripherals.drive(0).transfers() + peripherals.drive(1).transfers();
  }

  private Verdict incomplete(Obstacle obstacle) {
    return new Verdict.Incomplete(states.count(), obstacle);
  }
}
