package edison.panel.machine;

/** What the machine is doing. */
public enum RunState {
  /** It has not been started, or it has ended, failed, halted itself or been stopped. */
  STOPPED,
  RUNNING,
  /** It runs, but nothing will happen until a key comes, a switch moves or a word is changed. */
  WAITING_FOR_KEY,
  /** It was held in the middle of its work, by Pause or the HALT switch. */
  PAUSED;

  /** Whether the machine takes steps as soon as it has any to take. */
  public boolean isRunning() {
    return this == RUNNING || this == WAITING_FOR_KEY;
  }
}
