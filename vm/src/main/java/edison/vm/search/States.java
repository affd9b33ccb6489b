package edison.vm.search;

import edison.vm.core.memory.Words;
import edison.vm.stepping.Stepper;
import java.util.Arrays;

/**
 * The states that a search has found, and how it came to each. A state is the numbers of its parts;
 * since a process has far fewer states than the program, those take little room.
 */
final class States {

  private final Stepper stepper;
  private final Budget budget;
  private final StateParts parts = new StateParts();
  private final Interner states = new Interner();
  private final Words buffer = new Words();
  private int[] parents = new int[1024];
  private int[] turns = new int[1024];

  /** The parts that the machine held when it last forgot its changes. */
  private int[] held = new int[8];

  private int heldCount;
  private int[] selected = new int[8];
  private int selectedCount;

  States(Stepper stepper, Budget budget) {
    this.budget = budget;
    this.stepper = stepper;
  }

  int count() {
    return states.count();
  }

  long bytes() {
    return parts.bytes() + states.bytes() + 6L * Integer.BYTES * parents.length;
  }

  /** The number of the state that the machine is in; a new one gets the next number. */
  int record(int parent, int turn) {
    int count = stepper.state().partCount();
    makeRoom(count);
    for (int part = 0; part < count; part++) {
      boolean isKnown = part < heldCount;
      if (!isKnown || stepper.state().mayHaveChanged(part)) {
        buffer.clear();
        stepper.state().save(part, buffer);
        held[part] = parts.numberOf(buffer, isKnown ? held[part] : StateParts.UNKNOWN);
      }
    }
    heldCount = count;
    stepper.state().forgetChanges();
    return number(held, count, parent, turn);
  }

  /** A part of the state that has just been recorded. */
  int held(int part) {
    return held[part];
  }

  int partCount(int state) {
    return states.length(state);
  }

  /** The parts of a state, in an array that is valid until another is selected. */
  int[] select(int state) {
    selectedCount = states.length(state);
    if (selectedCount > selected.length) {
      selected = new int[2 * selectedCount];
    }
    System.arraycopy(states.chunk(state), states.start(state), selected, 0, selectedCount);
    return selected;
  }

  /** As {@link #record}, for the selected state with two parts replaced; it needs no machine. */
  int recordChange(int parent, int process, int shared, int own) {
    int sharedBefore = selected[0];
    int ownBefore = selected[1 + process];
    selected[0] = shared;
    selected[1 + process] = own;
    int state = number(selected, selectedCount, parent, process);
    selected[0] = sharedBefore;
    selected[1 + process] = ownBefore;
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
      int present =
          count == heldCount && !stepper.state().mayHaveChanged(part)
              ? held[part]
              : StateParts.UNKNOWN;
      if (present != wanted) {
        buffer.clear();
        parts.copy(wanted, buffer);
        stepper.state().restore(part, buffer);
        held[part] = wanted;
      }
    }
    heldCount = count;
    stepper.state().forgetChanges();
  }

  /** The state from which this one was first reached. */
  int parent(int state) {
    return parents[state];
  }

  /** The turn that led there from its parent; {@link ProcessTable.NONE} if only time passed. */
  int turnInto(int state) {
    return turns[state];
  }

  private int number(int[] itsParts, int count, int parent, int turn) {
    budget.spend(count / 8);
    int known = states.count();
    int state = states.intern(itsParts, count);
    if (state == known) {
      if (state == parents.length) {
        parents = Arrays.copyOf(parents, 2 * state);
        turns = Arrays.copyOf(turns, 2 * state);
      }
      parents[state] = parent;
      turns[state] = turn;
      budget.noteStates(states.count());
    }
    return state;
  }

  private void makeRoom(int count) {
    if (count > held.length) {
      held = Arrays.copyOf(held, 2 * count);
    }
  }
}
