package edison.vm.debug;

import edison.vm.core.memory.Words;
import java.util.Arrays;
import java.util.List;

/**
 * The differences between two states, which turn either into the other. A step keeps them in one
 * array, because the collector halts the window for as long as it takes to visit a history's
 * objects.
 *
 * <p>A changed part has its number, its lengths before and after, and a count of pairs; each pair
 * is an index and the bits in which the word there differs.
 */
final class Deltas {
  private static final int HEADING = 4;

  private Deltas() {}

  static void describe(int part, int[] before, Words after, Words into) {
    into.add(part);
    into.add(before.length);
    into.add(after.length());
    int countAt = into.length();
    into.add(0);
    for (int index = 0; index < Math.max(before.length, after.length()); index++) {
      int bits =
          (index < before.length ? before[index] : 0)
              ^ (index < after.length() ? after.array()[index] : 0);
      if (bits != 0) {
        into.add(index);
        into.add(bits);
        into.array()[countAt]++;
      }
    }
  }

  static void apply(int[] deltas, List<int[]> parts, boolean forwards) {
    int at = 0;
    while (at < deltas.length) {
      int part = deltas[at];
      int before = deltas[at + 1];
      int after = deltas[at + 2];
      int end = at + HEADING + 2 * deltas[at + 3];
      int[] words = withLength(parts.get(part), Math.max(before, after));
      for (at += HEADING; at < end; at += 2) {
        words[deltas[at]] ^= deltas[at + 1];
      }
      parts.set(part, withLength(words, forwards ? after : before));
    }
  }

  private static int[] withLength(int[] words, int length) {
    return words.length == length ? words : Arrays.copyOf(words, length);
  }
}
