package edison.vm.explore;

import edison.vm.Stop;
import edison.vm.device.Peripherals;
import edison.vm.explore.Transitions.Outcome;
import edison.vm.explore.Verdict.Obstacle;
import edison.vm.schedule.Interleaving;
import edison.vm.steering.Steering;
import edison.vm.symbols.SourceMap;
import java.util.List;
import java.util.Optional;

/** Searches breadth first, so that the first fault it finds has the shortest schedule. */
public final class Explorer {
  /** The clock is read after this many instructions of the machine: a few milliseconds. */
  private static final long STEPS_BETWEEN_CHECKS = 200_000;

  /** What a state counts as, since one whose transitions are all remembered takes no step. */
  private static final long STEPS_A_STATE = 100;

  private final Steering steering;
  private final Peripherals peripherals;
  private final States states;
  private final Transitions transitions;
  private final Successors successors;
  private final Witness witness;
  private boolean hasBranched;
  private List<Stop.Waiter> leftWaiting = List.of();

  /** Hears how a search is getting on, on the search's own thread. */
  public interface Progress {
    /** False cancels the search. */
    boolean goesOn(int states);
  }

  /**
   * The machine must not have moved yet, and its terminal must have every key that it will give.
   */
  public Explorer(Steering steering, Peripherals peripherals, SourceMap source) {
    this.steering = steering;
    this.peripherals = peripherals;
    states = new States(steering);
    transitions = new Transitions(steering);
    successors = new Successors(steering, states, transitions);
    witness = new Witness(steering, states, transitions, source);
    new Interleaving(steering).enter(source);
  }

  public Verdict explore(Limits limits, Progress progress) {
    long start = System.nanoTime();
    long nextCheck = 0;
    states.record(0, Steering.NONE);
    for (int state = 0; state < states.count(); state++) {
      if (states.count() > limits.states()) {
        return incomplete(Obstacle.STATES);
      }
      if (states.bytes() + successors.bytes() > limits.bytes()) {
        return incomplete(Obstacle.MEMORY);
      }
      long work = steering.machine().steps() + STEPS_A_STATE * state;
      if (work >= nextCheck) {
        nextCheck = work + STEPS_BETWEEN_CHECKS;
        if (System.nanoTime() - start > limits.time().toNanos()) {
          return incomplete(Obstacle.TIME);
        }
        if (!progress.goesOn(states.count())) {
          return incomplete(Obstacle.CANCELLED);
        }
      }
      hasBranched = hasBranched || !isAlone(state);
      Optional<Verdict> verdict = hasBranched ? expand(state) : follow(state);
      if (verdict.isPresent()) {
        return verdict.get();
      }
    }
    return new Verdict.Safe(states.count(), leftWaiting);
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
