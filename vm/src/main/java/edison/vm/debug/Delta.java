package edison.vm.debug;

import edison.vm.steering.Words;
import java.util.Arrays;

/** The difference between two versions of one part of a state; it turns either into the other. */
final class Delta {
  final int part;

  private final int lengthBefore;
  private final int lengthAfter;

  /** Pairs of an index and the bits in which the word there differs. */
  private final int[] flips;

  Delta(int part, int[] before, Words after) {
    this.part = part;
    lengthBefore = before.length;
    lengthAfter = after.length();
    Words found = new Words();
    for (int index = 0; index < Math.max(lengthBefore, lengthAfter); index++) {
      int bits =
          (index < lengthBefore ? before[index] : 0)
              ^ (index < lengthAfter ? after.array()[index] : 0);
      if (bits != 0) {
        found.add(index);
        found.add(bits);
      }
    }
    flips = Arrays.copyOf(found.array(), found.length());
  }

  /** May change the array that it is given. */
  int[] applyTo(int[] words, boolean forwards) {
    int longest = Math.max(lengthBefore, lengthAfter);
    int[] result = words.length == longest ? words : Arrays.copyOf(words, longest);
    for (int index = 0; index < flips.length; index += 2) {
      result[flips[index]] ^= flips[index + 1];
    }
    int length = forwards ? lengthAfter : lengthBefore;
    return length == longest ? result : Arrays.copyOf(result, length);
  }

  int weight() {
    return 12 + flips.length;
  }
}
