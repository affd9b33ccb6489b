package edison.vm.core.register;

/** The operand through which a part of a superinstruction takes the result of the part before. */
public enum Forwarding {
  /** None: the parts just follow each other. */
  NOTHING,
  A,
  B,
  C,

  /** The pointer of its place. The address still goes to its register, where it may be kept. */
  POINTER,

  /** Operand b, from a part that has changed a variable in place. */
  COUNTER_B,
  COUNTER_C;

  /**
   * Whether the result of an instruction reaches its successor in this way, and no other needs it.
   */
  public boolean joins(Instruction first, Instruction second) {
    // A temporary is read only once, by the instruction that takes it from the stack; unless it is
    // shared.
    boolean isTemporary =
        first.op.has(Trait.WORD) && first.a >= second.firstTemporary && !first.isShared;
    return switch (this) {
      case NOTHING -> true;
      case A -> isTemporary && second.a == first.a && second.c != first.a;
      case B -> isTemporary && second.b == first.a && second.c != first.a;
      case C -> isTemporary && second.c == first.a && second.b != first.a;
      case POINTER -> second.pointerMask != 0 && second.pointer == first.a;
      case COUNTER_B -> first.b == first.a && second.b == first.a;
      case COUNTER_C -> first.b == first.a && second.c == first.a;
    };
  }

  /** Whether the result that is handed on never reaches its register. */
  public boolean skipsRegister() {
    return this == A || this == B || this == C;
  }
}
