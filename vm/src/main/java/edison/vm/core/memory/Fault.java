package edison.vm.core.memory;

import edison.vm.Failure.Reason;
import edison.vm.core.register.Instruction;

/** Ends a run from inside an instruction. Its message gives the values that caused it. */
public final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1;

  public final Reason reason;
  public final transient Instruction instruction;

  /** Whether an operator had no result; Concurrent Pascal has a word of its own for that. */
  public final boolean isArithmetic;

  public Fault(Instruction instruction, Reason reason, String particulars) {
    this(instruction, reason, particulars, false);
  }

  private Fault(Instruction instruction, Reason reason, String particulars, boolean isArithmetic) {
    super(particulars, null, false, false);
    this.isArithmetic = isArithmetic;
    this.instruction = instruction;
    this.reason = reason;
  }

  public static Fault arithmetic(Instruction at, String particulars) {
    return new Fault(at, Reason.RANGE_LIMIT, particulars, true);
  }

  public static Fault overflow(Instruction at, long left, String operator, long right) {
    return arithmetic(at, left + operator + right + " is too large for an integer");
  }

  public static Fault divisionByZero(Instruction at, int dividend, String operator) {
    return arithmetic(at, dividend + operator + "0 divides by zero");
  }

  public static Fault index(Instruction at, int register) {
    int shift = at.folded == null ? 0 : at.folded.k;
    long low = (long) at.low + shift;
    String bounds = low + ":" + (low + at.last);
    return new Fault(
        at, Reason.RANGE_LIMIT, "index " + ((long) register + shift) + " is outside " + bounds);
  }

  public static Fault member(Instruction at, int member) {
    return new Fault(at, Reason.RANGE_LIMIT, "set member " + member + " is outside 0:127");
  }

  public static Fault noRoom(Instruction at, int needed, int free) {
    return new Fault(
        at,
        Reason.VARIABLE_LIMIT,
        needed + " words are needed and " + Math.max(0, free) + " are free");
  }

  public static Fault noAnswer(Instruction at, int address) {
    return new Fault(
        at, Reason.PROCESSOR_TRAP, "nothing answers at address #" + Integer.toOctalString(address));
  }

  public static Fault noCode(Instruction at, String what) {
    return new Fault(at, Reason.INSTRUCTION_TRAP, what + " has been overwritten");
  }

  public static Fault outsideStore(Instruction at) {
    return new Fault(at, Reason.PROCESSOR_TRAP, "an address lies outside the store");
  }
}
