package edison.vm.search;

import edison.vm.search.Turn.Edge;
import java.util.Arrays;
import java.util.List;

/**
 * Turns that depended only on the shared part of a state and on the part of their process. Most
 * states differ from earlier ones in other processes alone, so most turns need no machine. An entry
 * is a few words side by side, since fetching it from memory is most of what a recalled turn costs.
 */
final class Memo {
  private static final int FIRST_SLOTS = 1 << 10;
  private static final int MOST_SLOTS = 1 << 20;

  /** The words of an entry. Its process is counted from 1, so that 0 marks an empty slot. */
  private static final int PROCESS_AND_READINESS = 0;

  private static final int SHARED = 1;
  private static final int OWN = 2;
  private static final int LINEAGE = 3;
  private static final int FOOTPRINT = 4;
  private static final int LABEL = 5;
  private static final int SHARED_AFTER = 6;
  private static final int OWN_AFTER = 7;
  private static final int ENTRY_WORDS = 8;

  private static final int READINESS_BITS = 3;
  private static final int NO_EDGE = -1;

  private int[] entries = new int[FIRST_SLOTS * ENTRY_WORDS];
  private int slots = FIRST_SLOTS;
  private int count;

  @SuppressWarnings("UnusedVariable") // Without it the JVM would drop the fetching.
  private int fetched;

  /**
   * Fetches the entries of a state all at once, so that the waits for the host's memory overlap.
   */
  void prefetch(int[] parts) {
    int sum = 0;
    for (int process = 0; process + 1 < parts.length; process++) {
      sum +=
          entries[(firstSlot(process, parts[0], parts[1 + process]) & (slots - 1)) * ENTRY_WORDS];
    }
    fetched = sum;
  }

  /** Null if it is not known. */
  Turn find(int process, int shared, int own) {
    int at = entryOf(process, shared, own);
    int head = entries[at + PROCESS_AND_READINESS];
    if (head == 0) {
      return null;
    }

    return new Turn(
        Readiness.ofNumber(head & ((1 << READINESS_BITS) - 1)),
        entries[at + LINEAGE],
        entries[at + FOOTPRINT],
        entries[at + LABEL] == NO_EDGE
            ? List.of()
            : List.of(
                Edge.confined(
                    entries[at + LABEL], "", entries[at + SHARED_AFTER], entries[at + OWN_AFTER])));
  }

  /** Keeps a turn, unless it chooses, writes or ends the program. */
  void keep(int process, int shared, int own, Turn turn) {
    List<Edge> edges = turn.edges();
    if (edges.size() > 1
        || (edges.size() == 1
            && !(edges.get(0).outcome().leadsToState() && edges.get(0).output().isEmpty()))) {
      return;
    }
    makeRoom();
    int at = entryOf(process, shared, own);
    entries[at + PROCESS_AND_READINESS] =
        (process + 1) << READINESS_BITS | turn.readiness().number();
    entries[at + SHARED] = shared;
    entries[at + OWN] = own;
    entries[at + LINEAGE] = turn.lineage();
    entries[at + FOOTPRINT] = turn.footprint();
    entries[at + LABEL] = NO_EDGE;
    if (!edges.isEmpty()) {
      entries[at + LABEL] = edges.get(0).label();
      entries[at + SHARED_AFTER] = edges.get(0).shared();
      entries[at + OWN_AFTER] = edges.get(0).own();
    }
    count++;
  }

  void clear() {
    Arrays.fill(entries, 0);
    count = 0;
  }

  long bytes() {
    return (long) Integer.BYTES * entries.length;
  }

  /** A memo that is full starts afresh, which bounds the memory. */
  private void makeRoom() {
    if (4 * count < 3 * slots) {
      return;
    }
    if (slots == MOST_SLOTS) {
      clear();
      return;
    }
    int[] old = entries;
    slots *= 2;
    entries = new int[slots * ENTRY_WORDS];
    for (int from = 0; from < old.length; from += ENTRY_WORDS) {
      if (old[from + PROCESS_AND_READINESS] != 0) {
        int process = (old[from + PROCESS_AND_READINESS] >> READINESS_BITS) - 1;
        System.arraycopy(
            old, from, entries, entryOf(process, old[from + SHARED], old[from + OWN]), ENTRY_WORDS);
      }
    }
  }

  /** The entry that has the key, or else the empty one where it belongs. */
  private int entryOf(int process, int shared, int own) {
    int slot = firstSlot(process, shared, own);
    for (int step = 1; ; slot += step++) {
      int at = (slot & (slots - 1)) * ENTRY_WORDS;
      int head = entries[at + PROCESS_AND_READINESS];
      if (head == 0
          || (head >> READINESS_BITS == process + 1
              && entries[at + SHARED] == shared
              && entries[at + OWN] == own)) {
        return at;
      }
    }
  }

  private static int firstSlot(int process, int shared, int own) {
    return (int)
        ((((shared * Interner.SPREAD + own) * Interner.SPREAD + process) * Interner.SPREAD)
            >>> Integer.SIZE);
  }
}
