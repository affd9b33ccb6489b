package edison.vm.core.register;

/** Where an instruction on reals finds an operand, or leaves its result. */
public sealed interface RealOperand {
  /** The result of the latest such instruction, which the interpreter keeps in hand. */
  RealOperand LATEST = new Latest();

  record Latest() implements RealOperand {}

  /** A register and the one behind it. */
  record Pair(int register) implements RealOperand {}

  record Constant(double value) implements RealOperand {}

  /** The integer in a register. */
  record Converted(int register) implements RealOperand {}

  /** The place of an instruction. */
  record At(Instruction place) implements RealOperand {}

  /** So many words into the element that an {@link Op#INDEX} selects. */
  record Element(Instruction index, int offset) implements RealOperand {}
}
