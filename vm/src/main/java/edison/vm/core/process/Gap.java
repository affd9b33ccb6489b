package edison.vm.core.process;

/** Something that a run has used and that its saved states do not account for. */
public enum Gap {
  /** A register of the diskette controller, or one that enables interrupts. */
  DEVICE,
  /** A word that is no variable, and in which a stack has left its own values. */
  OLD_STACK,
  /** A variable of another process, whose own uses of it no event announces. */
  FOREIGN_VARIABLE
}
