package edison.vm.stepping;

import edison.vm.Stop;
import edison.vm.symbols.SourceMap;

/** What the mark {@code @idle} makes of a standstill, on any processor. */
public final class Standstills {
  private Standstills() {}

  /** A deadlock in which every waiting process is idle is a normal end. */
  public static Stop excuseIdle(Stop stop, SourceMap source) {
    if (!(stop instanceof Stop.Deadlock deadlock) || !source.hasIdleMarks()) {
      return stop;
    }
    return deadlock.waiters().stream().allMatch(waiter -> source.isIdle(waiter.calls()))
        ? Stop.ENDED
        : stop;
  }
}
