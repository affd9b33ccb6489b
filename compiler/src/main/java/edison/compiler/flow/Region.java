package edison.compiler.flow;

import edison.compiler.scope.Declaration;

/** A stretch of the text: the body of a routine, a loop, or a branch. */
final class Region {
  /** One that is never open. */
  static final Region PAST = new Region(null, null);

  static {
    PAST.close();
  }

  /** The region around it; null around the program. */
  final Region outer;

  /** The body of the nearest routine around it, or itself. */
  final Region routine;

  /** Whether it lies in a concurrent statement of that routine. */
  final boolean isConcurrent;

  /** The routine whose body it is; null for any other region. */
  final Declaration name;

  /** The control variable of the {@code for} statement whose body it is; null for any other. */
  History control;

  /** How many right sides of assignments have begun in it, and need no region of their own. */
  int openSources;

  private boolean isOpen = true;

  /** Opens the body of a routine. */
  Region(Region outer, Declaration name) {
    this.outer = outer;
    this.name = name;
    routine = this;
    isConcurrent = false;
  }

  Region(Region outer, boolean isConcurrent) {
    this.outer = outer;
    name = null;
    routine = outer.routine;
    this.isConcurrent = isConcurrent || outer.isConcurrent;
  }

  boolean liesIn(Declaration wanted) {
    return routine.name == wanted || (routine.outer != null && routine.outer.liesIn(wanted));
  }

  boolean isOpen() {
    return isOpen;
  }

  void close() {
    isOpen = false;
  }
}
