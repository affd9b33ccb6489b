package edison.vm.symbols;

/**
 * The code from an offset up to the next step, and the text that it stands for. The stack of
 * temporaries is empty where a step starts. A phrase without code has no step.
 */
public record Step(int start, Kind kind, SourceRange where) {
  /** What a step does. */
  public enum Kind {
    /** Enters a procedure or a process. */
    ENTRY,
    /** A statement with no statements inside it, or the start of a concurrent statement. */
    STATEMENT,
    /** Evaluates the condition of a branch or a loop. */
    CONDITION,
    /** Evaluates a guard on which a process may wait. */
    GUARD,
    /** Leaves a procedure or a process. */
    EXIT,
    /** Joins the parts of a larger statement or passes over a declaration; nothing to stop at. */
    LINK
  }
}
