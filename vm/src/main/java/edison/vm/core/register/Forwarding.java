package edison.vm.core.register;

/** The operand through which a part of a superinstruction takes the result of the part before. */
public enum Forwarding {
  /** None: the parts just follow each other. */
  NOTHING,
  A,
  B,
  C,
  POINTER,
  /** Operand b, from a part that has changed a variable in place. */
  COUNTER_B,
  COUNTER_C,
  /** The real in registers b and b + 1. */
  PAIR;

  /**
   * Whether the result of an instruction reaches its successor in this way, and no other needs it.
   */
  public boolean joins(Instruction first, Instruction second) {
    // A temporary is read only once, by the instruction that takes it from the stack; but a square
    // has it as both operands, and an address that has been duplicated stays below the result.
    boolean isTemporary = first.op.has(Trait.WORD) && first.a >= second.firstTemporary;
    return switch (this) {
      case NOTHING -> true;
      case A -> isTemporary && second.a == first.a && second.c != first.a;
      case B -> isTemporary && second.b == first.a && second.c != first.a;
      case C -> isTemporary && second.c == first.a && second.b != first.a;
      case POINTER ->
          isTemporary
              && second.pointerMask != 0
              && second.pointer == first.a
              && !(second.op.has(Trait.WORD) && second.a > first.a);
      case PAIR ->
          first.a >= second.firstTemporary
              && second.b == first.a
              && (second.frameMask == 0 || second.offset != first.a);
      case COUNTER_B -> first.b == first.a && second.b == first.a;
      case COUNTER_C -> first.b == first.a && second.c == first.a;
    };
  }

  /** Whether the result that is handed on never reaches its register. */
  public boolean skipsRegister() {
    return this != NOTHING && this != COUNTER_B && this != COUNTER_C;
  }
}
