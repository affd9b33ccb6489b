package edison.vm.core.process.tasks;

import java.util.Arrays;
import java.util.BitSet;

/** A set of numbers, in which the next member is found at once though it be a million away. */
final class SparseSet {
  private long[] words = new long[1];

  /** Which of the words have a member. */
  private final BitSet occupied = new BitSet();

  boolean contains(int number) {
    int word = number / Long.SIZE;
    return word < words.length && (words[word] & (1L << number)) != 0;
  }

  void add(int number) {
    int word = number / Long.SIZE;
    if (word >= words.length) {
      words = Arrays.copyOf(words, 2 * word);
    }
    words[word] |= 1L << number;
    occupied.set(word);
  }

  /** Takes out a member. */
  void remove(int number) {
    int word = number / Long.SIZE;
    words[word] &= ~(1L << number);
    occupied.set(word, words[word] != 0);
  }

  void clear() {
    Arrays.fill(words, 0, occupied.length(), 0);
    occupied.clear();
  }

  /** The least member from a number on, or -1. */
  int next(int from) {
    int word = from / Long.SIZE;
    long rest = word < words.length ? words[word] & (-1L << from) : 0;
    if (rest == 0) {
      word = occupied.nextSetBit(word + 1);
      if (word < 0) {
        return -1;
      }
      rest = words[word];
    }
    return word * Long.SIZE + Long.numberOfTrailingZeros(rest);
  }
}
