package edison.vm.pdp11;

/**
 * Notices that the machine has come back to a state that it was in before, without having made a
 * device do anything. From there it can only go round again until the outside world changes.
 *
 * <p>This is Brent's way of finding a cycle: one state is remembered, and replaced after twice as
 * many visits each time.
 */
public final class LoopWatch {
  /** Longer rounds are taken for work, such as counting the time until a key comes. */
  private static final int LONGEST_ROUND = 1024;

  private final AddressSpace space;
  private final SavedState state;
  private long deviceActions = -1;
  private int visits;
  private int round;

  LoopWatch(AddressSpace space, SavedState state) {
    this.space = space;
    this.state = state;
  }

  /** Called whenever the machine passes some point: has it been there in this very state? */
  public boolean repeats() {
    if (deviceActions != space.deviceActions()) {
      deviceActions = space.deviceActions();
      state.saveRegisters();
      visits = 0;
      round = 1;
      return false;
    }
    if (state.registersMatch() && state.storeMatches()) {
      visits = 0;
      return true;
    }
    if (++visits >= round) {
      state.saveRegisters();
      state.saveStore();
      visits = 0;
      round = Math.min(2 * round, LONGEST_ROUND);
    }
    return false;
  }
}
