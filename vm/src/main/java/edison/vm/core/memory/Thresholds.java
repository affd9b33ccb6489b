package edison.vm.core.memory;

import java.util.Arrays;

/** The processes that wait for a value to exceed a bound, in the order of their bounds. */
final class Thresholds {
  // An entry is a bound and the two halves of a ProcessSet. The least bound comes last.
  private static final int LOW = 1;
  private static final int HIGH = 2;
  private static final int LENGTH = 3;

  private long[] entries = new long[LENGTH];
  private int end;

  void add(int bound, int process) {
    int at = placeOf(bound);
    if (at == end || entries[at] != bound) {
      if (end == entries.length) {
        entries = Arrays.copyOf(entries, 2 * end);
      }
      if (at < end) {
        System.arraycopy(entries, at, entries, at + LENGTH, end - at);
      }
      end += LENGTH;
      entries[at] = bound;
      entries[at + LOW] = 0;
      entries[at + HIGH] = 0;
    }
    entries[at + LOW + process / Long.SIZE] |= 1L << process;
  }

  void remove(int bound, int process) {
    int at = placeOf(bound);
    if (at < end && entries[at] == bound) {
      entries[at + LOW + process / Long.SIZE] &= ~(1L << process);
      if ((entries[at + LOW] | entries[at + HIGH]) == 0) {
        end -= LENGTH;
        if (at < end) {
          System.arraycopy(entries, at + LENGTH, entries, at, end - at);
        }
      }
    }
  }

  boolean isExceeded(int value) {
    return end > 0 && entries[end - LENGTH] < value;
  }

  void collectExceeded(int value, ProcessSet into) {
    for (int at = end - LENGTH; at >= 0 && entries[at] < value; at -= LENGTH) {
      into.low |= entries[at + LOW];
      into.high |= entries[at + HIGH];
    }
  }

  /** Where the first entry lies whose bound is not above this one. */
  private int placeOf(int bound) {
    if (end == 0 || entries[0] <= bound) {
      return 0;
    }
    int first = 1;
    for (int last = end / LENGTH; first < last; ) {
      int middle = (first + last) >>> 1;
      if (entries[middle * LENGTH] > bound) {
        first = middle + 1;
      } else {
        last = middle;
      }
    }
    return first * LENGTH;
  }
}
