package edison.app.reference;

/**
 * A step of the reference's own little stack machine.
 *
 * @param isIdle whether it stands inside a statement that is marked as idle
 */
record Instruction(Op op, int a, int b, boolean isIdle) {
  /** The address of a process's own word. */
  static final int OWN = -1;

  /** In place of a channel: a guard whose condition is false. */
  static final int CLOSED = -2;

  /** In place of a channel: a guard that needs no partner. */
  static final int READY = -3;

  enum Op {
    PUSH, // a
    POP,
    DUPLICATE,
    SWAP,
    APPLY, // the operator numbered a
    SAME, // compares two pairs
    ELEMENT, // turns an index into an address among the b words from a on
    LOAD, // takes an address
    STORE, // takes an address and a value
    JUMP, // to a
    UNLESS, // takes a condition, and jumps to a if it is false
    ADVANCE,
    HALT,
    CHOOSE,
    WRITE,
    READ,
    FORK, // starts the b processes from a on
    JOIN, // waits for them
    END,
    ENTER, // a when statement
    RETRY, // after false guards: lets the others in, and goes back to a
    LEAVE, // the outermost when statement
    OPEN, // gives a channel that nothing refers to
    SEND, // takes a channel and a value
    RECEIVE, // as an ALT of one guard, but a sender need not wait for it to choose
    ALT, // takes a channels, the first with priority if b is 1; a jump follows for each
    CALL, // monitor a
    RETURN, // from monitor a
    DELAY, // in monitor a, queue b
    CONTINUE, // likewise, and leaves the monitor
    EMPTY, // likewise
    SLEEP
  }
}
