package edison.app.generated;

/**
 * How a run must end.
 *
 * @param line that of a failure
 */
record Outcome(Ending ending, int line, String output) {
  enum Ending {
    ENDED,
    RANGE_FAILURE,
    DEADLOCK,
    /** The evaluator gave up; the output is how the program's own begins. */
    UNFINISHED
  }

  /** Unwinds the evaluator. */
  static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final Ending ending;
    int line;

    Stop(Ending ending) {
      super(null, null, false, false);
      this.ending = ending;
    }

    /** Notes the innermost line. */
    Stop at(int line) {
      this.line = this.line == 0 ? line : this.line;
      return this;
    }
  }
}
