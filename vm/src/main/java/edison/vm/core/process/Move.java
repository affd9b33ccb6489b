package edison.vm.core.process;

/** How a move ended. */
public enum Move {
  MOVED,
  /** It used a device or {@code place}, which is a side effect whatever the store shows. */
  ACTED,
  /** It found all guards false, and rests before trying them again. */
  WAITED,
  /** As {@link #WAITED}, inside another {@code when} statement. */
  WAITED_INSIDE,
  /** Processes have started or ended. */
  REGROUPED,
  /** Nothing happened, because the process needs a key first. */
  NEEDS_KEY,
  /** The whole program has ended. */
  ENDED,
  FAILED;

  public boolean isWait() {
    return this == WAITED || this == WAITED_INSIDE;
  }
}
