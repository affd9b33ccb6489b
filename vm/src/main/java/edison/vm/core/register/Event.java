package edison.vm.core.register;

/** What observed code announces just before it happens. */
public enum Event {
  /** A statement or a condition starts; the stack is empty. */
  STATEMENT,
  /** Words outside the current frame are read. A process statement has no frame of its own. */
  READ,
  /** Words outside the current frame are written. */
  WRITE,
  /** The guards of a {@code when} statement are tried, for the first time or again. */
  WHEN,
  /** A {@code when} statement has been carried out. */
  END_WHEN,
  /** A step that other processes can notice, such as a communication, is taken as a whole. */
  MEETING,
  /** The built-in {@code choose} is called. */
  CHOICE,
  /** A character is written. No code announces this, but a stepper that holds output back. */
  OUTPUT;

  public boolean isAccess() {
    return this == READ || this == WRITE;
  }
}
