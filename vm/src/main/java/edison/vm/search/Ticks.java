package edison.vm.search;

import edison.vm.core.process.SimulatedTime;
import java.util.OptionalLong;

/** Decides how much time may pass in a state. The clock can tick at any moment. */
final class Ticks {
  private static final long SECOND = 1000;

  /** Where progress must be judged in a program that reads the clock, and no limit is given. */
  private static final long USUAL_SECONDS = 60;

  private final SimulatedTime time;
  private final long lastSecond;
  private final boolean areFree;
  private boolean haveStopped;
  private boolean isAwaited;

  Ticks(SimulatedTime time, Checks checks) {
    this.time = time;
    lastSecond = checks.seconds().orElse(USUAL_SECONDS);
    areFree = time.isRead() && (checks.seconds().isPresent() || checks.progress());
  }

  /** Whether time passes also when nobody awaits it. That never ends, so it must be asked for. */
  boolean areFree() {
    return areFree;
  }

  /** Whether the program could tell that time has passed only when a process awaited it. */
  boolean skipTime() {
    return time.isRead() && !areFree;
  }

  /** Whether the limit on seconds has ever kept time from passing. */
  boolean haveStopped() {
    return haveStopped;
  }

  /** Whether a process awaits the clock in the state that was last asked about. */
  boolean isAwaited() {
    return isAwaited;
  }

  /** The milliseconds of the next tick; 0 if there is none. */
  int nextIn(Expansion state) {
    isAwaited = false;
    if (time == SimulatedTime.NONE || !(areFree || isAnyBlocked(state))) {
      return 0;
    }
    state.enter();
    OptionalLong deadline = time.untilDeadline();
    isAwaited = deadline.isPresent();
    long tick = Math.max(1, Math.min(deadline.orElse(SECOND), Integer.MAX_VALUE));
    if (!areFree) {
      return isAwaited ? (int) tick : 0;
    }
    boolean isTooLate = time.now() / SECOND >= lastSecond;
    haveStopped |= isTooLate;
    return isTooLate ? 0 : (int) Math.min(tick, SECOND - time.now() % SECOND);
  }

  private static boolean isAnyBlocked(Expansion state) {
    for (int process = 0; process < state.count(); process++) {
      if (state.readiness(process) == Readiness.WAITS
          || state.readiness(process) == Readiness.IDLES) {
        return true;
      }
    }
    return false;
  }
}
