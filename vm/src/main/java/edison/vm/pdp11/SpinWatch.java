package edison.vm.pdp11;

import edison.vm.device.Activity;

/**
 * Notices a program that waits for an interrupt by going round a loop, as RT-11 does, where no
 * device sees it. Now and then it follows the processor for a few hundred single steps, to see
 * whether the whole machine comes back to a state. The less it finds, the less often it looks.
 */
final class SpinWatch {
  private static final int SHORTEST_PAUSE = 64;
  private static final int LONGEST_PAUSE = 1 << 18;

  /** Enough for two rounds of a loop that makes a system call. */
  private static final int STEPS_OF_A_LOOK = 600;

  private final SavedState state;
  private final Activity activity;
  private int pause = SHORTEST_PAUSE;
  private long lookBegins = SHORTEST_PAUSE;
  private boolean looking;
  private long changes;

  SpinWatch(SavedState state, Activity activity) {
    this.state = state;
    this.activity = activity;
  }

  /** How many instructions may be executed before it wants to be asked. */
  long untilDue(long steps) {
    return Math.max(1, lookBegins - steps);
  }

  boolean isDue(long steps) {
    return steps >= lookBegins;
  }

  /** Called whenever it {@link #isDue}: can only an interrupt get the program any further? */
  boolean spins(long steps, boolean mayBeInterrupted) {
    if (!looking && mayBeInterrupted) {
      looking = true;
      changes = activity.changes();
      state.saveRegisters();
    } else if (!looking || changes != activity.changes() || steps > lookBegins + STEPS_OF_A_LOOK) {
      rest(steps, Math.min(2 * pause, LONGEST_PAUSE));
    } else if (state.registersMatch()) {
      if (!state.hasStore()) {
        state.saveStore();
      } else if (state.storeMatches()) {
        restart(steps);
        return true;
      }
    }
    return false;
  }

  /** Looks again soon. */
  void restart(long steps) {
    rest(steps, SHORTEST_PAUSE);
  }

  private void rest(long steps, int instructions) {
    looking = false;
    pause = instructions;
    lookBegins = steps + instructions;
  }
}
