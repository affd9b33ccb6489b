package edison.vm.core.process;

/** How things stand after an instruction that may end the interpreter's run. */
public enum RunStatus {
  GOES_ON,
  /** Observed code has reached an event, or the running process has changed. */
  PAUSED,
  /** Every process sleeps. */
  ALL_WAIT,
  /** The running process wants a key and keeps its turn; the instruction will be repeated. */
  NEEDS_KEY,
  /** The store has grown or the clock has jumped; the run can go on. */
  SLICE_ENDS,
  ENDED
}
