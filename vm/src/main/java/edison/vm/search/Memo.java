package edison.vm.search;

import java.util.Arrays;

/**
 * Turns that depended only on the shared part of a state and on the part of their process. Most
 * states differ from earlier ones in other processes alone, so most turns need no machine. An entry
 * replaces any other in its slot, which bounds the memory.
 */
final class Memo {
  private static final int FIRST_SLOTS = 1 << 10;
  private static final int MOST_SLOTS = 1 << 19;

  /** What a turn with its edge takes. */
  private static final int TURN_BYTES = 160;

  /** A process, a shared part and an own part for each slot. */
  private static final int KEY_WORDS = 3;

  private int[] keys = new int[FIRST_SLOTS * KEY_WORDS];
  private Turn[] turns = new Turn[FIRST_SLOTS];
  private long kept;

  /** Null if it is not known. */
  Turn find(int process, int shared, int own) {
    int slot = slotOf(process, shared, own);
    int key = slot * KEY_WORDS;
    return keys[key] == process && keys[key + 1] == shared && keys[key + 2] == own
        ? turns[slot]
        : null;
  }

  void keep(int process, int shared, int own, Turn turn) {
    if (++kept > turns.length / 4 && turns.length < MOST_SLOTS) {
      grow();
    }
    put(process, shared, own, turn);
  }

  void clear() {
    Arrays.fill(turns, null);
  }

  long bytes() {
    return (long) Integer.BYTES * keys.length + TURN_BYTES * Math.min(kept, turns.length);
  }

  private void put(int process, int shared, int own, Turn turn) {
    int slot = slotOf(process, shared, own);
    keys[slot * KEY_WORDS] = process;
    keys[slot * KEY_WORDS + 1] = shared;
    keys[slot * KEY_WORDS + 2] = own;
    turns[slot] = turn;
  }

  private void grow() {
    int[] oldKeys = keys;
    Turn[] old = turns;
    keys = new int[2 * oldKeys.length];
    turns = new Turn[2 * old.length];
    for (int slot = 0; slot < old.length; slot++) {
      int key = slot * KEY_WORDS;
      if (old[slot] != null) {
        put(oldKeys[key], oldKeys[key + 1], oldKeys[key + 2], old[slot]);
      }
    }
  }

  private int slotOf(int process, int shared, int own) {
    long hash = ((shared * Interner.SPREAD + own) * Interner.SPREAD + process) * Interner.SPREAD;
    return (int) (hash >>> Integer.SIZE) & (turns.length - 1);
  }
}
