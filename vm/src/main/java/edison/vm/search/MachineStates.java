package edison.vm.search;

import edison.vm.core.memory.Words;
import edison.vm.stepping.SavedState;
import java.util.Arrays;

/**
 * Turns the machine's state into the numbers of its parts, and back. Since a process has far fewer
 * states than the program, those numbers take little room.
 */
final class MachineStates {
  private final SavedState saved;
  private final StateParts parts = new StateParts();
  private final Words buffer = new Words();

  /** The parts that the machine held when it last forgot its changes. */
  private int[] held = {};

  MachineStates(SavedState saved) {
    this.saved = saved;
  }

  /** The parts of the state that the machine is in, in an array that is valid until it moves. */
  int[] read() {
    int known = held.length;
    resize(saved.partCount());
    for (int part = 0; part < held.length; part++) {
      if (part >= known || saved.mayHaveChanged(part)) {
        buffer.clear();
        saved.save(part, buffer);
        held[part] = parts.numberOf(buffer, part < known ? held[part] : StateParts.UNKNOWN);
      }
    }
    saved.forgetChanges();
    return held;
  }

  /** Puts the machine into a state. */
  void enter(int[] wanted) {
    boolean isAlike = wanted.length == held.length;
    resize(wanted.length);
    for (int part = 0; part < held.length; part++) {
      if (!isAlike || held[part] != wanted[part] || saved.mayHaveChanged(part)) {
        buffer.clear();
        parts.copy(wanted[part], buffer);
        saved.restore(part, buffer);
        held[part] = wanted[part];
      }
    }
    saved.forgetChanges();
  }

  long bytes() {
    return parts.bytes();
  }

  private void resize(int count) {
    if (count != held.length) {
      held = Arrays.copyOf(held, count);
    }
  }
}
