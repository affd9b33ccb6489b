package edison.panel.machine;

import java.util.SplittableRandom;

/** Deals out steps in slices, no faster than a chosen rate. Times are in nanoseconds. */
final class Pacer {
  /** Short enough for a prompt stop whatever the instructions, long enough to cost nothing. */
  private static final int MEAN_FULL_SLICE = 8_192;

  /** The lamps are sampled after each slice, and need this many samples to look steady. */
  private static final double SLICES_PER_SECOND = 15_000;

  /** Time lost to a busy host is not made up beyond this, or the machine would lurch. */
  private static final double MOST_SECONDS_OWED = 0.1;

  private static final long SHORTEST_REST = 10_000_000;

  private final SplittableRandom random = new SplittableRandom(1982);
  private double rate = Double.POSITIVE_INFINITY;
  private double owed;
  private long reckonedAt;

  /** Begins anew, with one step due at once. */
  void restart(double stepsPerSecond, long now) {
    rate = stepsPerSecond;
    owed = 1;
    reckonedAt = now;
  }

  /** The length of the next slice, or 0 if it is time to rest. */
  long nextSlice() {
    if (Double.isInfinite(rate)) {
      return around(MEAN_FULL_SLICE);
    }
    if (owed < 1) {
      return 0;
    }
    long slice = Math.min((long) owed, around((int) (rate / SLICES_PER_SECOND)));
    owed -= slice;
    return slice;
  }

  /** How long there is left to rest; when that is nothing, the steps earned meanwhile are due. */
  long restLeft(long now) {
    long left = reckonedAt + restLength() - now;
    if (left > 0) {
      return left;
    }
    owed += Math.min((now - reckonedAt) * rate / 1e9, 1 + MOST_SECONDS_OWED * rate);
    reckonedAt = now;
    return 0;
  }

  private long restLength() {
    return Math.max(SHORTEST_REST, (long) Math.ceil(1e9 / rate));
  }

  /** Slices of one length could keep in step with a loop, and show only one of its instructions. */
  private long around(int mean) {
    return 1L + random.nextInt(2 * mean + 1);
  }
}
