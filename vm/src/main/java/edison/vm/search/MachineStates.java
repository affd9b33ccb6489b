package edison.vm.search;

import edison.vm.core.memory.Words;
import edison.vm.stepping.SavedState;
import java.util.Arrays;

/**
 * Turns the machine's state into the numbers of its parts, and back. Since a process has far fewer
 * states than the program, those numbers take little room.
 */
final class MachineStates {
  /** Saving or restoring so many words, or passing so many parts, takes about as long as a move. */
  private static final int WORDS_PER_MOVE = 64;

  private static final int PARTS_PER_MOVE = 8;

  private final SavedState saved;
  private final Budget budget;
  private final StateParts parts = new StateParts();
  private final Words buffer = new Words();

  /** The parts that the machine held when it last forgot its changes. */
  private int[] held = {};

  MachineStates(SavedState saved, Budget budget) {
    this.saved = saved;
    this.budget = budget;
  }

  /** The parts of the state that the machine is in, in an array that is valid until it moves. */
  int[] read() {
    int known = held.length;
    int words = 0;
    resize(saved.partCount());
    for (int part = 0; part < held.length; part++) {
      if (part >= known || saved.mayHaveChanged(part)) {
        buffer.clear();
        saved.save(part, buffer);
        words += buffer.length();
        held[part] = parts.numberOf(buffer, part < known ? held[part] : StateParts.UNKNOWN);
      }
    }
    settle(words);
    return held;
  }

  /** Puts the machine into a state. */
  void enter(int[] wanted) {
    boolean isAlike = wanted.length == held.length;
    resize(wanted.length);
    int words = 0;
    for (int part = 0; part < held.length; part++) {
      if (!isAlike || held[part] != wanted[part] || saved.mayHaveChanged(part)) {
        buffer.clear();
        parts.copy(wanted[part], buffer);
        words += buffer.length();
        saved.restore(part, buffer);
        held[part] = wanted[part];
      }
    }
    settle(words);
  }

  private void settle(int words) {
    saved.forgetChanges();
    budget.spend(words / WORDS_PER_MOVE + held.length / PARTS_PER_MOVE);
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
