package edison.compiler.emit;

import edison.vm.code.Opcode;

/** Makes instructions, and gives a recent one again, since long texts repeat themselves. */
final class SharedInstructions {
  /** So many take little room, and making them is quicker than looking for them. */
  private static final int UNSHARED = 1 << 16;

  private final Instruction[] recent = new Instruction[256];
  private int made;

  /** An entry instruction, whose operands are filled in later, has several and is never shared. */
  Instruction of(Opcode opcode, int... operands) {
    if (made++ < UNSHARED || operands.length > 1) {
      return new Instruction(opcode, operands);
    }
    int operand = operands.length == 0 ? 0 : operands[0];
    int slot = (31 * opcode.word() + operand) & (recent.length - 1);
    Instruction known = recent[slot];
    if (known == null
        || known.opcode != opcode
        || (operands.length > 0 && known.operands[0] != operand)) {
      known = new Instruction(opcode, operands);
      recent[slot] = known;
    }
    return known;
  }
}
