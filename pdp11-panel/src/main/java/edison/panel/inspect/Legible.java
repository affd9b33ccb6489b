package edison.panel.inspect;

import edison.panel.machine.RunState;
import edison.panel.machine.Snapshot;

/** Figures that change too fast cannot be read, and drawing them would slow the program. */
final class Legible {
  private static final long NANOS_BETWEEN_FIGURES = 200_000_000;

  private Legible() {}

  static boolean isTooSoon(Snapshot shown, Snapshot next, long nanosSinceShown) {
    return shown.state() == RunState.RUNNING
        && next.state() == RunState.RUNNING
        && nanosSinceShown < NANOS_BETWEEN_FIGURES;
  }

  /** A time after which the next figures are due at once. */
  static long longAgo() {
    return System.nanoTime() - NANOS_BETWEEN_FIGURES;
  }
}
