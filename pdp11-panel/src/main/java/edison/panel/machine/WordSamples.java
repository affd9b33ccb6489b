package edison.panel.machine;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Counts the values seen on up to 22 lines. It counts whole bytes, so a sample costs three
 * additions.
 */
final class WordSamples {
  private final int[] low = new int[256];
  private final int[] high = new int[256];
  private final int[] top = new int[256];
  private int count;

  void add(int word) {
    low[word & 0xFF]++;
    high[(word >> 8) & 0xFF]++;
    top[(word >> 16) & 0xFF]++;
    count++;
  }

  boolean isEmpty() {
    return count == 0;
  }

  void clear() {
    Arrays.fill(low, 0);
    Arrays.fill(high, 0);
    Arrays.fill(top, 0);
    count = 0;
  }

  Glow asData() {
    return new Glow(levels(Lamps.DATA_LAMPS));
  }

  Glow asAddress() {
    return new Glow(levels(Lamps.ADDRESS_LAMPS));
  }

  /** The bits that give the low and the high byte odd parity. */
  Glow asParity() {
    IntPredicate even = value -> Integer.bitCount(value) % 2 == 0;
    return new Glow(new float[] {share(low, even), share(high, even)});
  }

  private float[] levels(int lamps) {
    float[] levels = new float[lamps];
    int[][] bytes = {low, high, top};
    for (int bit = 0; bit < lamps; bit++) {
      int mask = 1 << bit % 8;
      levels[bit] = share(bytes[bit / 8], value -> (value & mask) != 0);
    }
    return levels;
  }

  private float share(int[] counts, IntPredicate lit) {
    int sum = 0;
    for (int value = 0; value < counts.length; value++) {
      sum += counts[value] != 0 && lit.test(value) ? counts[value] : 0;
    }
    return (float) sum / count;
  }
}
