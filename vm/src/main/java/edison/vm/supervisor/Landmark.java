package edison.vm.supervisor;

/** The labels that {@code kernel.alva} lists in its table {@code landmarks}, in that order. */
enum Landmark {
  ENTER,
  EDISON_STACK,
  HALT_ON_FAILURE,
  HALTED_ON_FAILURE,
  BREAKPOINT,
  READ,
  KEY_READ,
  T,
  OUTER_T,
  QUEUE,
  QUEUE_END,
  RUNNING,
  CHOSEN;

  /** The table follows that of the routines, whose place the opcodes fix. */
  private static final int TABLE = 0610;

  /** The address of the word that holds this label's address. */
  @SuppressWarnings("EnumOrdinal") // The order of the constants is that of the table.
  int entry() {
    return TABLE + 2 * ordinal();
  }
}
