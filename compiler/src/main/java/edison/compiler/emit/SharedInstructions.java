package edison.compiler.emit;

import edison.vm.code.Opcode;
import java.util.Arrays;

/** Makes instructions, and gives a recent one again, since long texts repeat themselves. */
final class SharedInstructions {
  private final Instruction[] recent = new Instruction[256];

  /** An entry instruction, whose operands are filled in later, has several and is never shared. */
  Instruction of(Opcode opcode, int... operands) {
    if (operands.length > 1) {
      return new Instruction(opcode, operands);
    }
    int slot = Math.floorMod(31 * opcode.word() + Arrays.hashCode(operands), recent.length);
    Instruction known = recent[slot];
    if (known == null || known.opcode != opcode || !Arrays.equals(known.operands, operands)) {
      recent[slot] = new Instruction(opcode, operands);
    }
    return recent[slot];
  }
}
