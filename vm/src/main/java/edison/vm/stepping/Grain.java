package edison.vm.stepping;

/** How much one move may do. Schedules count moves, so each says which of these it is for. */
public enum Grain {
  /** A move reads or writes a whole value, and writes any amount of output. */
  VALUE,
  /** A move reads or writes one word, or writes one character. */
  WORD
}
