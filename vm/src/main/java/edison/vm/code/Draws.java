package edison.vm.code;

/** Numbers that look random, and are the same on every host and processor. */
public final class Draws {
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private Draws() {}

  /** The bits with this index in the sequence of a seed. */
  public static long bits(long seed, long index) {
    return scrambled(scrambled(seed) + index * GOLDEN_RATIO);
  }

  public static long scrambled(long number) {
    long bits = number + GOLDEN_RATIO;
    for (int round = 0; round < 3; round++) {
      bits = (bits ^ (bits >>> 31)) * GOLDEN_RATIO;
    }
    return bits ^ (bits >>> 29);
  }

  /** What the call of {@code choose} with this index gives among so many values. */
  public static int choice(long seed, long index, int count) {
    return Math.floorMod(bits(~seed, index), count);
  }

  /** The particulars of a call of {@code choose} that has nothing to choose from. */
  public static String whyNone(int count) {
    return "choose(" + count + ") has no value to give";
  }
}
