package edison.vm.core.memory;

/** The processes that sleep on one word, by the values that concern them. */
final class WatchedWord {
  /** A prime above the number of processes, so that values at equal distances seldom collide. */
  private static final int BUCKETS = 131;

  final int position;

  /** Those whom every change wakes. */
  final ProcessSet onChange = new ProcessSet();

  /** Whether it is in the list of changed words, which {@link #nextChanged} links. */
  boolean isChanged;

  WatchedWord nextChanged;

  private int comparisons;

  /** Those who wait for any value but {@link #usual}, as for a flag. */
  private final ProcessSet onUnusual = new ProcessSet();

  private int usual;

  /** Those who wait for one value: two halves of a set for each bucket. Null until one does. */
  private long[] onValue;

  private final Thresholds onRise = new Thresholds();

  /** Holds complements, since {@code value < bound} is {@code ~value > ~bound}. */
  private final Thresholds onFall = new Thresholds();

  WatchedWord(int position) {
    this.position = position;
  }

  boolean isUnwatched() {
    return comparisons == 0 && onChange.isEmpty();
  }

  boolean isCompared() {
    return comparisons > 0;
  }

  /** Enters a process that sleeps while the word is within a range; see {@link Comparisons}. */
  void add(int first, int last, int process) {
    comparisons++;
    if (first > last) {
      if (onValue == null) {
        onValue = new long[2 * BUCKETS];
      }
      onValue[bucketOf(first - 1) + process / Long.SIZE] |= 1L << process;
    } else if (first == last && (first == usual || onUnusual.isEmpty())) {
      usual = first;
      onUnusual.add(process);
    } else {
      if (last != Integer.MAX_VALUE) {
        onRise.add(last, process);
      }
      if (first != Integer.MIN_VALUE) {
        onFall.add(~first, process);
      }
    }
  }

  /** A process removes all its ranges together, so it does not matter if two share an entry. */
  void remove(int first, int last, int process) {
    comparisons--;
    if (first > last) {
      onValue[bucketOf(first - 1) + process / Long.SIZE] &= ~(1L << process);
    } else if (first == last && first == usual && onUnusual.contains(process)) {
      onUnusual.remove(process);
    } else {
      onRise.remove(last, process);
      onFall.remove(~first, process);
    }
  }

  boolean concernsAnybody(int value) {
    return (onValue != null && (onValue[bucketOf(value)] | onValue[bucketOf(value) + 1]) != 0)
        || (value != usual && !onUnusual.isEmpty())
        || onRise.isExceeded(value)
        || onFall.isExceeded(~value);
  }

  /** Adds those whose comparisons differ at a value, and now and then another of the bucket. */
  void collectConcerned(int value, ProcessSet into) {
    if (onValue != null) {
      int bucket = bucketOf(value);
      into.low |= onValue[bucket];
      into.high |= onValue[bucket + 1];
    }
    if (value != usual) {
      into.addAll(onUnusual);
    }
    onRise.collectExceeded(value, into);
    onFall.collectExceeded(~value, into);
  }

  private static int bucketOf(int value) {
    return 2 * ((value & Integer.MAX_VALUE) % BUCKETS);
  }
}
