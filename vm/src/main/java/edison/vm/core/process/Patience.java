package edison.vm.core.process;

/**
 * Decides when a process whose guards are false goes to sleep. That does not pay if they are true
 * again by its next turn, as between two processes they mostly are. So after each such short sleep
 * it stays awake through twice as many waits as before, and after a long one through none.
 */
public final class Patience {
  private static final int MOST_WAITS = 255;

  private int granted;
  private int left;
  private boolean isAsleep;

  /** How often the turn had gone round when it fell asleep. */
  private long sleptIn;

  /** Starts afresh, for a new process. */
  public void reset() {
    granted = 0;
    left = 0;
    isAsleep = false;
  }

  public boolean remains() {
    return left > 0;
  }

  /** Whether the process stays awake through the wait that it has come to. */
  public boolean lasts() {
    boolean lasts = remains();
    if (lasts) {
      left--;
    }
    return lasts;
  }

  public void noteSleep(long circle) {
    isAsleep = true;
    sleptIn = circle;
  }

  public void noteTurn(long circle) {
    if (isAsleep) {
      isAsleep = false;
      granted = circle - sleptIn > 1 ? 0 : Math.min(MOST_WAITS, 2 * granted + 1);
      left = granted;
    }
  }
}
