package edison.vm.explore;

import edison.vm.steering.Steering;
import edison.vm.steering.Words;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * The states that a search has found, and how it came to each. A state is the numbers of its parts;
 * since a process has far fewer states than the program, those take little room.
 */
final class States {
  private static final int UNKNOWN = -1;

  private final Steering steering;
  private final Interner parts = new Interner();
  private final Interner states = new Interner();
  private final Words buffer = new Words();
  private int[] parents = new int[1024];
  private int[] movers = new int[1024];

  /** The parts that the machine held when it last forgot its changes. */
  private int[] held = new int[8];

  private int heldCount;

  States(Steering steering) {
    this.steering = steering;
  }

  int count() {
    return states.count();
  }

  long bytes() {
    return parts.bytes() + states.bytes() + 6L * Integer.BYTES * parents.length;
  }

  /** The number of the state that the machine is in; a new one gets the next number. */
  int record(int parent, int mover) {
    int count = steering.partCount();
    makeRoom(count);
    for (int part = 0; part < count; part++) {
      boolean isKnown = part < heldCount;
      if (!isKnown || steering.mayHaveChanged(part)) {
        buffer.clear();
        steering.save(part, buffer);
        if (!isKnown || !parts.matches(held[part], buffer.array(), buffer.length())) {
          held[part] = parts.intern(buffer.array(), buffer.length());
        }
      }
    }
    heldCount = count;
    steering.forgetChanges();
    int known = states.count();
    int state = states.intern(held, count);
    if (state == known) {
      if (state == parents.length) {
        parents = Arrays.copyOf(parents, 2 * state);
        movers = Arrays.copyOf(movers, 2 * state);
      }
      parents[state] = parent;
      movers[state] = mover;
    }
    return state;
  }

  /** Puts the machine into a state. */
  void enter(int state) {
    int[] chunk = states.chunk(state);
    int start = states.start(state);
    int count = states.length(state);
    makeRoom(count);
    for (int part = 0; part < count; part++) {
      int wanted = chunk[start + part];
      int present = count == heldCount && !steering.mayHaveChanged(part) ? held[part] : UNKNOWN;
      if (present != wanted) {
        buffer.clear();
        buffer.addAll(parts.chunk(wanted), parts.start(wanted), parts.length(wanted));
        steering.restore(part, buffer);
        held[part] = wanted;
      }
    }
    heldCount = count;
    steering.forgetChanges();
  }

  /** The processes whose transitions lead from the first state to this one. */
  Deque<Integer> pathTo(int state) {
    Deque<Integer> path = new ArrayDeque<>();
    for (int at = state; at != 0; at = parents[at]) {
      path.addFirst(movers[at]);
    }
    return path;
  }

  private void makeRoom(int count) {
    if (count > held.length) {
      held = Arrays.copyOf(held, 2 * count);
    }
  }
}
