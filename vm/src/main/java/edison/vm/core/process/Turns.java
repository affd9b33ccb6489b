package edison.vm.core.process;

import edison.vm.core.register.Event;

/** Who may move in a stepped run, and what a move means to the other processes. */
public interface Turns {
  /** False if it has ended, is blocked, or wants to enter a {@code when} that another one holds. */
  boolean canMove(int process);

  /** So many processes in a row, from this one on and in a circle, are sure not to be ready. */
  int unreadyFrom(int process);

  /** The process that the language's own order would run next. */
  int inTurn();

  /** What a process rests before. */
  Event next(int process);

  /** The words that its next event, a READ or a WRITE, uses. */
  Access access(int process);

  /** Whether it is inside a {@code when} statement, which keeps others out of theirs. */
  boolean isExclusive(int process);

  /** False if the compiler has ruled out races. */
  boolean canRace();

  /**
   * In how many ways its next move can go: more than one where it may take any ready guard, or
   * choose a value.
   */
  int alternatives(int process);

  /** Says which way the very next move goes, counting round its alternatives from 0. */
  void prefer(int alternative);

  /** Of the last choice: the index of the guard among those enabled, or the value as preferred. */
  int taken();

  /** Makes a process the running one; it still rests before the event. */
  void beginMove(int process, Event event);

  /** Called when the process rests again, or has ended. */
  Move endMove(int process, Event event);
}
