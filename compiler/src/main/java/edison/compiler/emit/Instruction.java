package edison.compiler.emit;

import edison.vm.code.Opcode;
import java.util.List;

/** An instruction of the 1982 object code. */
final class Instruction extends Item {
  final Opcode opcode;

  /** All its operands, with a zero for each label. */
  final int[] operands;

  final List<Label> targets;

  /** The words of arguments that a call takes from the stack. */
  final int argumentWords;

  Instruction(Opcode opcode, List<Label> targets, int argumentWords, int... operands) {
    this.opcode = opcode;
    this.operands = operands;
    this.targets = targets;
    this.argumentWords = argumentWords;
  }

  Instruction(Opcode opcode, int... operands) {
    this(opcode, List.of(), 0, operands);
  }
}
