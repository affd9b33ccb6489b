package edison.vm.core.process;

/** What a process is doing, as far as that shows without trying its guards. */
public enum Activity {
  READY,
  /** It waits for a partner, or at a monitor. */
  BLOCKED,
  /** It waits for the clock alone. */
  SLEEPING,
  /** It waits for the processes that it has started. */
  JOINING,
  /** It waits for input that has run out. */
  OUT_OF_INPUT,
  ENDED
}
