package edison.vm.explore;

import edison.vm.Stop;
import edison.vm.device.Peripherals;
import edison.vm.explore.Transitions.Escort;
import edison.vm.explore.Transitions.Outcome;
import edison.vm.explore.Verdict.Obstacle;
import edison.vm.schedule.Interleaving;
import edison.vm.schedule.Schedule;
import edison.vm.steering.Steering;
import edison.vm.symbols.SourceMap;
import java.util.Optional;

/** Searches breadth first, so that the first fault it finds has the shortest schedule. */
public final class Explorer {
  /** The clock is read after this many instructions of the machine: a few milliseconds. */
  private static final long STEPS_BETWEEN_CHECKS = 200_000;

  private final Steering steering;
  private final Peripherals peripherals;
  private final States states;
  private final Footprints footprints = new Footprints();
  private final Transitions transitions;
  private final Witness witness;
  private boolean hasBranched;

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
    transitions = new Transitions(steering, footprints);
    Interleaving prelude = new Interleaving(steering);
    prelude.enter(source);
    witness = new Witness(steering, states, source, prelude.moves());
  }

  public Verdict explore(Limits limits, Progress progress) {
    long start = System.nanoTime();
    long nextCheck = 0;
    states.record(0, Steering.NONE);
    for (int state = 0; state < states.count(); state++) {
      if (states.count() > limits.states()) {
        return incomplete(Obstacle.STATES);
      }
      if (states.bytes() > limits.bytes()) {
        return incomplete(Obstacle.MEMORY);
      }
      if (steering.machine().steps() >= nextCheck) {
        nextCheck = steering.machine().steps() + STEPS_BETWEEN_CHECKS;
        if (System.nanoTime() - start > limits.time().toNanos()) {
          return incomplete(Obstacle.TIME);
        }
        if (!progress.goesOn(states.count())) {
          return incomplete(Obstacle.CANCELLED);
        }
      }
      Optional<Verdict> verdict = expand(state);
      if (verdict.isPresent()) {
        return verdict.get();
      }
    }
    return new Verdict.Safe(states.count());
  }

  /** Takes each process's transition out of a state. */
  private Optional<Verdict> expand(int state) {
    states.enter(state);
    footprints.clear();
    int count = steering.processCount();
    long transfers = transfers();
    boolean isStuck = true;
    for (int process = 0; process < count; process++) {
      boolean moves = steering.canMove(process) && !steering.canBePutOff(process);
      for (int way = moves ? steering.alternatives(process) - 1 : -1; way >= 0; way--) {
        int turn = Schedule.turn(process, way);
        Outcome outcome = transitions.take(turn, Escort.NONE);
        footprints.commit();
        if (footprints.hasCollision()) {
          return Optional.of(witness.ofRace(state));
        }
        if (outcome == Outcome.FAILED) {
          return Optional.of(witness.ofFailure(state, turn));
        }
        if (outcome == Outcome.PROGRESSED || outcome == Outcome.RETRIES) {
          isStuck &= states.record(state, turn) == state && outcome == Outcome.RETRIES;
        }
        isStuck &= outcome != Outcome.ENDED;
        states.enter(state);
      }
    }
    hasBranched |= count > 1;
    if (hasBranched && transfers() != transfers) {
      return Optional.of(incomplete(Obstacle.DISKETTES));
    }
    return isStuck ? afterStandstill(state) : Optional.empty();
  }

  private Optional<Verdict> afterStandstill(int state) {
    Stop stop = steering.standstill();
    if (stop instanceof Stop.SliceUsed) {
      states.record(state, Steering.NONE);
      return Optional.empty();
    }
    return stop instanceof Stop.Ended ? Optional.empty() : Optional.of(witness.ofStandstill(state));
  }

  private long transfers() {
    return peripherals.drive(0).transfers() + peripherals.drive(1).transfers();
  }

  private Verdict incomplete(Obstacle obstacle) {
    return new Verdict.Incomplete(states.count(), obstacle);
  }
}
