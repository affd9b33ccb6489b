package edison.panel.machine;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Counts the values seen on 16 lines. It counts whole bytes, so a sample costs two additions. */
final class WordSamples {
  private static final int DEVICE_PAGE_HIGH_BYTE = Addresses.DEVICE_PAGE >> 8;

  private final int[] low = new int[256];
  private final int[] high = new int[256];
  private int count;

  void add(int word) {
    low[word & 0xFF]++;
    high[(word >> 8) & 0xFF]++;
    count++;
  }

  boolean isEmpty() {
    return count == 0;
  }

  void clear() {
    Arrays.fill(low, 0);
    Arrays.fill(high, 0);
    count = 0;
  }

  Glow asData() {
    return new Glow(levels(Lamps.DATA_LAMPS));
  }

  /** In a physical address the device registers lie at the very top of the 22 bits. */
  Glow asAddress(boolean physical) {
    float[] levels = levels(Lamps.ADDRESS_LAMPS);
    float above = physical ? share(high, value -> value >= DEVICE_PAGE_HIGH_BYTE) : 0;
    Arrays.fill(levels, Lamps.DATA_LAMPS, levels.length, above);
    return new Glow(levels);
  }

  /** The bits that give the low and the high byte odd parity. */
  Glow asParity() {
    IntPredicate even = value -> Integer.bitCount(value) % 2 == 0;
    return new Glow(new float[] {share(low, even), share(high, even)});
  }

  private float[] levels(int lamps) {
    float[] levels = new float[lamps];
    for (int bit = 0; bit < 8; bit++) {
      int mask = 1 << bit;
      levels[bit] = share(low, value -> (value & mask) != 0);
      levels[bit + 8] = share(high, value -> (value & mask) != 0);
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
