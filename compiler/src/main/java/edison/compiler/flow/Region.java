package edison.compiler.flow;

/** A stretch of the text: the body of a routine, a loop, or a branch. */
final class Region {
  /** One that is never open. */
  static final Region PAST = new Region();

  static {
    PAST.close();
  }

  /** The body of the nearest routine around it, or itself. */
  final Region routine;

  /** Whether it lies in a concurrent statement of that routine. */
  final boolean isConcurrent;

  private boolean isOpen = true;

  /** Opens the body of a routine. */
  Region() {
    routine = this;
    isConcurrent = false;
  }

  Region(Region outer, boolean isConcurrent) {
    routine = outer.routine;
    this.isConcurrent = isConcurrent || outer.isConcurrent;
  }

  boolean isOpen() {
    return isOpen;
  }

  void close() {
    isOpen = false;
  }
}
