package edison.vm.core.process.tasks;

import edison.vm.core.memory.Words;
import java.util.Arrays;

/** The numbers of the living tasks. A new task gets the least that is free. */
final class TaskNumbers {
  private long[] bits = new long[1];

  /** No number is free in the words before this one. */
  private int firstOpen;

  /** No number is taken from this word on. */
  private int end = 1;

  int take() {
    int at = firstOpen;
    while (bits[at] == -1) {
      if (++at == bits.length) {
        bits = Arrays.copyOf(bits, 2 * at);
      }
      firstOpen = at;
      end = Math.max(end, at + 1);
    }
    long word = bits[at];
    bits[at] = word | (word + 1);
    return at * Long.SIZE + Long.numberOfTrailingZeros(~word);
  }

  void free(int number) {
    int at = number >>> 6;
    bits[at] &= ~(1L << number);
    if (at < firstOpen) {
      firstOpen = at;
    }
  }

  boolean contains(int number) {
    return number >>> 6 < end && (bits[number >>> 6] & (1L << number)) != 0;
  }

  /** One more than the greatest number. */
  int length() {
    trim();
    return end * Long.SIZE - Long.numberOfLeadingZeros(bits[end - 1]);
  }

  int size() {
    int size = 0;
    for (int at = 0; at < end; at++) {
      size += Long.bitCount(bits[at]);
    }
    return size;
  }

  private void trim() {
    while (end > 1 && bits[end - 1] == 0) {
      end--;
    }
    firstOpen = Math.min(firstOpen, end - 1);
  }

  void save(Words into) {
    trim();
    into.add(end);
    for (int at = 0; at < end; at++) {
      into.addLong(bits[at]);
    }
  }

  /** The array never shrinks, so it has room for every earlier state. */
  void restore(Words from) {
    Arrays.fill(bits, 0, end, 0);
    end = from.take();
    for (int at = 0; at < end; at++) {
      bits[at] = from.takeLong();
    }
    firstOpen = 0;
  }
}
