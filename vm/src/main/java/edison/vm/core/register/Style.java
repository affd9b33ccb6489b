package edison.vm.core.register;

/** The ways to translate a program. All give the same results, and differ in what they report. */
public enum Style {
  /** As fast as can be; only guards say what they read. */
  FAST,
  /** As {@link #FAST}, for a stack that has no room for the frames of inlined calls. */
  WITHOUT_INLINING,
  /** For a scheduler that polls and must learn when a process has moved. Nothing is inlined. */
  POLLED,
  /** For the functions that guards call: every use of a word outside the frame is noted. */
  WATCHED,
  /** For a debugger or a search: announces each {@link Event}, and clears new variables. */
  OBSERVED,
  /** As {@link #OBSERVED}, but a value of several words is read and written a word at a time. */
  OBSERVED_BY_WORD;

  public boolean isObserved() {
    return this == OBSERVED || this == OBSERVED_BY_WORD;
  }

  /** Whether the loader improves the code that it has translated. */
  public boolean isOptimised() {
    return this == FAST || this == WITHOUT_INLINING;
  }
}
