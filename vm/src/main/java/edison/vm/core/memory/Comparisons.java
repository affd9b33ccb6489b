package edison.vm.core.memory;

/**
 * The comparisons that have made one process's guards false. Each is kept as the position of a word
 * and the range of values for which it comes out the same. The only range that wraps round is that
 * of all values but one.
 */
public final class Comparisons {
  private static final int CAPACITY = 8;
  private static final int WORDS_EACH = 3;

  private final Watches watches;
  private final int process;
  private final int[] entries = new int[CAPACITY * WORDS_EACH];
  private int end;
  private boolean isIndexed;

  Comparisons(Watches watches, int process) {
    this.watches = watches;
    this.process = process;
  }

  /** Notes that an outcome stays while the word lies from {@code first} to {@code last}. */
  public void add(int position, int word, int first, int last) {
    assert !isIndexed : "a process runs in its sleep";

    int at = end;
    if (at == entries.length) {
      watches.watch(position, 1, process);
      return;
    }
    boolean hasWideGap = first > last && first - 2 != last;
    entries[at] = position;
    entries[at + 1] = hasWideGap && word <= last ? Integer.MIN_VALUE : first;
    entries[at + 2] = hasWideGap && word > last ? Integer.MAX_VALUE : last;
    end = at + WORDS_EACH;
  }

  /** Enters them with their words, so that nobody need look at them until those change. */
  void index() {
    assert !isIndexed : "a process goes to sleep twice";
    if (end == WORDS_EACH && entries[1] == entries[2]) {
      WatchedWord flag = watches.wordAt(entries[0]);
      if (flag.isUnwatched()) {
        // Any change concerns it, and nobody else: the store may as well wake it.
        flag.onChange.add(process);
        end = 0;
        return;
      }
    }
    for (int at = 0; at != end; at += WORDS_EACH) {
      watches.wordAt(entries[at]).add(entries[at + 1], entries[at + 2], process);
    }
    isIndexed = true;
  }

  public void clear() {
    for (int at = 0; isIndexed && at != end; at += WORDS_EACH) {
      watches.wordAt(entries[at]).remove(entries[at + 1], entries[at + 2], process);
    }
    isIndexed = false;
    end = 0;
  }
}
