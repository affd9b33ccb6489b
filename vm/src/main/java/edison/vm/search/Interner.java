package edison.vm.search;

import edison.vm.core.memory.Words;
import java.util.Arrays;

/** Keeps one copy of each sequence of words, and numbers them from 0 in order of arrival. */
final class Interner {
  /** An odd multiplier that spreads neighbouring numbers far apart: 2^64 over the golden ratio. */
  static final long SPREAD = 0x9E3779B97F4A7C15L;

  static final int ABSENT = -1;

  private static final int FIRST_WORDS = 1 << 12;
  private static final int CHUNK_WORDS = 1 << 18;
  private static final int EMPTY = 0;

  private int[][] chunks = {new int[FIRST_WORDS]};
  private int used;
  private long allocatedWords = FIRST_WORDS;

  /** For each sequence, its chunk in the upper half and its start in the lower. */
  private long[] locations = new long[1024];

  /** A hash in the upper half, and a number plus one in the lower. */
  private long[] table = new long[2048];

  private int count;

  int count() {
    return count;
  }

  /** The memory in use, and what the next growth of the tables will need on top of that. */
  long bytes() {
    return Integer.BYTES * allocatedWords + 3L * Long.BYTES * (locations.length + table.length);
  }

  /** The number of a sequence, or {@link #ABSENT}. */
  int find(int[] words, int length) {
    return (int) table[slotOf(words, length, hash(words, length))] - 1;
  }

  /**
   * Fetches what the sequences with these hashes will need all at once, so that the waits for the
   * host's memory overlap.
   */
  void prefetch(Words hashes) {
    int[] numbers = hashes.array();
    for (int index = 0; index < hashes.length(); index++) {
      numbers[index] = (int) table[numbers[index] & (table.length - 1)];
    }
    for (int index = 0; index < hashes.length(); index++) {
      numbers[index] = length(Math.max(0, numbers[index] - 1));
    }
  }

  /** The slot that holds the sequence, or else the empty one where it belongs. */
  private int slotOf(int[] words, int length, int hash) {
    int slot = hash & (table.length - 1);
    while (table[slot] != EMPTY
        && !((int) (table[slot] >> Integer.SIZE) == hash
            && matches((int) table[slot] - 1, words, 0, length))) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  int intern(int[] words, int length) {
    int hash = hash(words, length);
    int slot = slotOf(words, length, hash);
    if (table[slot] != EMPTY) {
      return (int) table[slot] - 1;
    }
    append(words, length);
    table[slot] = ((long) hash << Integer.SIZE) | count;
    if (3L * count > 2L * table.length) {
      grow();
    }
    return count - 1;
  }

  boolean matches(int number, int[] words, int first, int length) {
    int[] chunk = chunk(number);
    int start = start(number);
    return chunk[start - 1] == length
        && Arrays.equals(chunk, start, start + length, words, first, first + length);
  }

  int[] chunk(int number) {
    return chunks[(int) (locations[number] >> Integer.SIZE)];
  }

  /** Where a sequence starts in its chunk; its length is the word before. */
  int start(int number) {
    return (int) locations[number];
  }

  int word(int number, int index) {
    return chunk(number)[start(number) + index];
  }

  int length(int number) {
    return chunk(number)[start(number) - 1];
  }

  private void append(int[] words, int length) {
    if (used + 1 + length > chunks[chunks.length - 1].length) {
      chunks = Arrays.copyOf(chunks, chunks.length + 1);
      chunks[chunks.length - 1] = new int[Math.max(CHUNK_WORDS, length + 1)];
      allocatedWords += chunks[chunks.length - 1].length;
      used = 0;
    }
    int[] chunk = chunks[chunks.length - 1];
    chunk[used++] = length;
    System.arraycopy(words, 0, chunk, used, length);
    if (count == locations.length) {
      locations = Arrays.copyOf(locations, 2 * count);
    }
    locations[count++] = ((long) (chunks.length - 1) << Integer.SIZE) | used;
    used += length;
  }

  private void grow() {
    long[] old = table;
    table = new long[2 * old.length];
    for (long entry : old) {
      if (entry != EMPTY) {
        int slot = (int) (entry >> Integer.SIZE) & (table.length - 1);
        while (table[slot] != EMPTY) {
          slot = (slot + 1) & (table.length - 1);
        }
        table[slot] = entry;
      }
    }
  }

  /** Takes two words at a time, since each multiplication must wait for the one before. */
  static int hash(int[] words, int length) {
    long hash = length % 2 == 0 ? length : words[length - 1] * SPREAD;
    for (int index = 1; index < length; index += 2) {
      hash =
          (Long.rotateLeft(hash, 29) + words[index - 1] + ((long) words[index] << Integer.SIZE))
              * SPREAD;
    }
    return (int) (((hash ^ (hash >>> 29)) * SPREAD) >>> Integer.SIZE);
  }
}
