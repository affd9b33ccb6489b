package edison.vm.search;

import edison.vm.Stop;
import edison.vm.core.process.Gap;
import edison.vm.core.process.ProcessTable;
import edison.vm.device.Peripherals;
import edison.vm.search.Transitions.Outcome;
import edison.vm.search.Verdict.Obstacle;
import edison.vm.stepping.Interleaving;
import edison.vm.stepping.Stepper;
import edison.vm.symbols.SourceMap;
import java.util.List;
import java.util.Optional;

/** Searches breadth first, so that the first fault it finds has the shortest schedule. */
public final class Explorer {

  private final Stepper stepper;
  private final Peripherals peripherals;
  private final Budget budget;
  private final States states;
  private final Transitions transitions;
  private final Successors successors;
  private final CounterExamples counterExamples;
  private boolean hasBranched;
  private List<Stop.Waiter> leftWaiting = List.of();

  /**
   * The machine must not have moved yet, and its terminal must have every key that it will give.
   */
  public Explorer(Stepper stepper, Peripherals peripherals, SourceMap source, Budget budget) {
    this.budget = budget;
    this.stepper = stepper;
    this.peripherals = peripherals;
    states = new States(stepper, budget);
    transitions = new Transitions(stepper, budget);
    successors = new Successors(stepper, states, transitions, budget);
    counterExamples = new CounterExamples(stepper, states, transitions, source);
    new Interleaving(stepper).enter(source);
  }

  public Verdict explore() {
    try {
      return search();
    } catch (Budget.Exhausted exhausted) {
      return incomplete(exhausted.obstacle);
    }
  }

  private Verdict search() {
    states.record(0, ProcessTable.NONE);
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
    return hasBranched && stepper.state().gaps().contains(Gap.FOREIGN_VARIABLE)
        ? incomplete(Obstacle.ADDRESSES)
        : new Verdict.Safe(states.count(), leftWaiting);
  }

  private boolean isAlone(int state) {
    states.enter(state);
    return stepper.processes().count() == 1
        && stepper.turns().canMove(0)
        && stepper.turns().alternatives(0) == 1;
  }

  /**
   * Takes the only transition there is, for good: until the program branches it may use diskettes,
   * so its moves are written down now and never made again.
   */
  private Optional<Verdict> follow(int state) {
    Outcome outcome = transitions.take(0, counterExamples);
    if (outcome == Outcome.FAILED) {
      return Optional.of(counterExamples.found(new Stop.Failed(stepper.failure())));
    }
    if (outcome == Outcome.ENDED) {
      return Optional.empty();
    }
    int next = outcome == Outcome.DISABLED ? state : states.record(state, 0);
    counterExamples.hasReached(next);
    return next == state && outcome != Outcome.PROGRESSED
        ? Optional.of(counterExamples.found(stepper.standstill()))
        : Optional.empty();
  }

  private Optional<Verdict> expand(int state) {
    long transfers = transfers();
    successors.recordAll(state);
    if (transfers() != transfers) {
      return Optional.of(incomplete(Obstacle.DISKETTES));
    }
    if (stepper.state().gaps().contains(Gap.DEVICE)) {
      return Optional.of(incomplete(Obstacle.DEVICES));
    }
    if (stepper.state().gaps().contains(Gap.OLD_STACK)) {
      return Optional.of(incomplete(Obstacle.ADDRESSES));
    }
    if (successors.haveRace()) {
      return Optional.of(counterExamples.ofRace(state));
    }
    if (successors.failingTurn() != ProcessTable.NONE) {
      return Optional.of(counterExamples.ofFailure(state, successors.failingTurn()));
    }
    return successors.areNone() ? afterStandstill(state) : Optional.empty();
  }

  private Optional<Verdict> afterStandstill(int state) {
    states.enter(state);
    Stop stop = stepper.standstill();
    if (stop instanceof Stop.SliceUsed) {
      states.record(state, ProcessTable.NONE);
      return Optional.empty();
    }
    if (!(stop instanceof Stop.Ended)) {
      return Optional.of(counterExamples.ofStandstill(state));
    }
    if (leftWaiting.isEmpty()) {
      leftWaiting = stepper.processes().waiters();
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
