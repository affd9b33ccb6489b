package edison.app.session.mark;

import edison.vm.core.process.Capacity;
import edison.vm.search.Checks;
import edison.vm.search.Limits;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * What is asked of every submission, and how much it may use. No limit is a time, or depends on the
 * host.
 *
 * @param processes how many must be alive at once
 * @param effort multiplies the limits on steps, states and their bytes
 */
public record Rules(boolean allowsRaces, int processes, int effort) {
  public static final Rules USUAL = new Rules(false, 1, 1);
  public static final int MOST_EFFORT = 100;

  /** Endless recursion or forking fails here within moments. */
  static final Capacity CAPACITY = new Capacity(2000, 1 << 22, 1 << 18);

  static final int SEEDS = 20;

  private static final int STATES = 200_000;
  private static final long STEPS = 10_000_000;
  private static final long BYTES = 64L << 20;

  public Rules {
    assert processes >= 1 && effort >= 1 && effort <= MOST_EFFORT;
  }

  Checks checks(Assignment.Test test) {
    return new Checks(
        allowsRaces, true, false, Optional.of(test.expected()), OptionalLong.empty(), true);
  }

  Limits limits() {
    return new Limits(effort * STATES, Limits.usual().time(), effort * BYTES, effort * STEPS);
  }
}
