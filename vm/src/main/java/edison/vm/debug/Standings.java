package edison.vm.debug;

import edison.vm.stepping.Interleaving;
import edison.vm.stepping.Stepper;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The processes that are shown at a moment, each in a place, and which of them wait. Moments share
 * as much of this as they have in common.
 */
final class Standings {
  static final Standings NONE = new Standings(new int[0], new int[0], new BitSet());

  private final int[] processes;
  private final int[] lanes;
  private final BitSet waiting;

  private Standings(int[] processes, int[] lanes, BitSet waiting) {
    this.processes = processes;
    this.lanes = lanes;
    this.waiting = waiting;
  }

  static Standings of(Interleaving run, Lanes lanes) {
    Stepper stepper = run.stepper();
    int[] alive =
        IntStream.range(0, stepper.processes().count())
            .filter(stepper.processes()::isAlive)
            .limit(Lanes.MOST_SHOWN)
            .toArray();
    int[] theirs = IntStream.of(alive).map(lanes::of).toArray();
    return new Standings(alive, theirs, NONE.waiting).after(run);
  }

  /** The standings of the same processes after moves in which none has started or ended. */
  Standings after(Interleaving run) {
    BitSet now = waiting;
    for (int place = 0; place < processes.length; place++) {
      if (run.isWaiting(processes[place]) != waiting.get(place)) {
        now = now.equals(waiting) ? (BitSet) waiting.clone() : now;
        now.flip(place);
      }
    }
    return now.equals(waiting) ? this : new Standings(processes, lanes, now);
  }

  int size() {
    return lanes.length;
  }

  int process(int place) {
    return processes[place];
  }

  int lane(int place) {
    return lanes[place];
  }

  boolean waits(int place) {
    return waiting.get(place);
  }

  /** Whether the process in a place here is alive, and does not wait, in later standings. */
  boolean isFreeIn(Standings later, int place) {
    if (sharesPlacesWith(later)) {
      return !later.waits(place);
    }
    return IntStream.range(0, later.size())
        .anyMatch(there -> later.lane(there) == lane(place) && !later.waits(there));
  }

  boolean sharesPlacesWith(Standings other) {
    return lanes == other.lanes;
  }

  /** A rough count of the words of memory that it takes besides those of the earlier ones. */
  int weightBeyond(Standings earlier) {
    int places = sharesPlacesWith(earlier) ? 0 : 2 * size();
    return places + (waiting.equals(earlier.waiting) ? 0 : 24 + size() / Integer.SIZE);
  }
}
