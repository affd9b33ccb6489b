package edison.panel.machine;

import java.util.Arrays;

/** A row of lamps, each with the share of the time, 0 to 1, for which its bit was on. */
public final class Glow {
  private final float[] levels;

  Glow(float[] levels) {
    this.levels = levels.clone();
  }

  /** A row of {@code lamps} that shows one number. */
  static Glow steady(int number, int lamps) {
    float[] levels = new float[lamps];
    for (int bit = 0; bit < lamps; bit++) {
      levels[bit] = (number >> bit) & 1;
    }
    return new Glow(levels);
  }

  public float level(int bit) {
    return levels[bit];
  }

  /** The number made of the bits that were on for most of the time. */
  public int number() {
    int number = 0;
    for (int bit = 0; bit < levels.length; bit++) {
      number |= levels[bit] > 0.5f ? 1 << bit : 0;
    }
    return number;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Glow glow && Arrays.equals(levels, glow.levels);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(levels);
  }
}
