package edison.vm.search;

import edison.vm.search.Transitions.Outcome;
import java.util.List;

/**
 * Transitions that depended only on the shared part of a state and on the part of their process.
 * Most states differ from earlier ones in other processes alone, so most transitions need no
 * machine. An entry replaces any other in its slot, which bounds the memory.
 */
final class Memo {
  private static final List<Outcome> OUTCOMES = List.of(Outcome.values());
  private static final int FIRST_SLOTS = 1 << 10;
  private static final int MOST_SLOTS = 1 << 20;

  /** The words of an entry. Its process is counted from 1, so that 0 marks an empty slot. */
  private static final int PROCESS = 0;

  private static final int SHARED = 1;
  private static final int OWN = 2;
  private static final int OUTCOME = 3;
  private static final int FOOTPRINT = 4;
  private static final int SHARED_AFTER = 5;
  private static final int OWN_AFTER = 6;
  private static final int ENTRY_WORDS = 7;

  private int slots = FIRST_SLOTS;
  private int[] entries = new int[FIRST_SLOTS * ENTRY_WORDS];
  private long kept;

  /** The entry last found or kept. */
  private int at;

  boolean finds(int process, int shared, int own) {
    at = slotOf(shared, own);
    return entries[at + PROCESS] == process + 1
        && entries[at + SHARED] == shared
        && entries[at + OWN] == own;
  }

  Outcome outcome() {
    return OUTCOMES.get(entries[at + OUTCOME]);
  }

  int footprint() {
    return entries[at + FOOTPRINT];
  }

  int sharedAfter() {
    return entries[at + SHARED_AFTER];
  }

  int ownAfter() {
    return entries[at + OWN_AFTER];
  }

  void keep(int process, int shared, int own, Outcome outcome, int footprint) {
    if (++kept > slots / 4 && slots < MOST_SLOTS) {
      grow();
    }
    at = slotOf(shared, own);
    entries[at + PROCESS] = process + 1;
    entries[at + SHARED] = shared;
    entries[at + OWN] = own;
    entries[at + OUTCOME] = OUTCOMES.indexOf(outcome);
    entries[at + FOOTPRINT] = footprint;
  }

  /** Completes the entry just kept, if its transition leads anywhere. */
  void keepResult(int shared, int own) {
    entries[at + SHARED_AFTER] = shared;
    entries[at + OWN_AFTER] = own;
  }

  long bytes() {
    return (long) Integer.BYTES * entries.length;
  }

  private void grow() {
    int[] old = entries;
    slots *= 2;
    entries = new int[slots * ENTRY_WORDS];
    for (int from = 0; from < old.length; from += ENTRY_WORDS) {
      if (old[from + PROCESS] != 0) {
        int to = slotOf(old[from + SHARED], old[from + OWN]);
        System.arraycopy(old, from, entries, to, ENTRY_WORDS);
      }
    }
  }

  private int slotOf(int shared, int own) {
    long hash = (shared * Interner.SPREAD + own) * Interner.SPREAD;
    return ((int) (hash >>> Integer.SIZE) & (slots - 1)) * ENTRY_WORDS;
  }
}
