package edison.app.workbench.debug;

import javax.swing.Timer;

/** Steps round and round the cycle of a starvation, at a pace that the eye can follow. */
public final class CyclePlayer {
  private static final int MILLISECONDS_A_STEP = 400;

  private final DebugControl debugging;
  private final Runnable onChange;
  private final Timer timer;
  private long latest;

  /** {@code onChange} hears when it begins and ends to play. */
  public CyclePlayer(DebugControl debugging, Runnable onChange) {
    this.debugging = debugging;
    this.onChange = onChange;
    timer = new Timer(MILLISECONDS_A_STEP, event -> tick());
    timer.setInitialDelay(0);
    debugging.addListener(this::follow);
  }

  public boolean hasCycle() {
    return debugging
        .snapshot()
        .filter(shown -> !shown.hasChangedCourse() && !shown.isOutrun())
        .flatMap(shown -> shown.view().cycle())
        .isPresent();
  }

  public boolean isPlaying() {
    return timer.isRunning();
  }

  public void playOrPause() {
    if (isPlaying()) {
      timer.stop();
    } else if (hasCycle()) {
      timer.start();
    }
    onChange.run();
  }

  /** A step would bring the debugged text back in front of one that the user has turned to. */
  private void tick() {
    if (debugging.isInFront()) {
      debugging.stepOn();
    }
  }

  /** Going back, or leaving the schedule, shows that the user wants to look for a while. */
  private void follow() {
    long now = debugging.snapshot().map(shown -> shown.view().moment()).orElse(0L);
    if (isPlaying() && (now < latest || !hasCycle())) {
      playOrPause();
    }
    latest = now;
  }
}
