package edison.vm.search;

import java.time.Duration;

/**
 * How far a search may go before it gives up as incomplete.
 *
 * @param work counts moves, and other steps of their size; unlike time it is the same on every host
 */
public record Limits(int states, Duration time, long bytes, long work) {
  public static final int MOST_STATES = 200_000_000;

  public Limits(int states, Duration time, long bytes) {
    this(states, time, bytes, Long.MAX_VALUE);
  }

  /** No limit but on memory: 1 GB, or less where the JVM has less. */
  public static Limits usual() {
    return new Limits(MOST_STATES, Duration.ofDays(365), Math.min(1L << 30, mostBytes()));
  }

  /** Beyond this the JVM could run out of memory. */
  public static long mostBytes() {
    return Runtime.getRuntime().maxMemory() / 2;
  }
}
