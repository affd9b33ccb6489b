package edison.vm.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One instruction of an object file, read in place. */
public record ObjectInstruction(ObjectCode code, int offset, Opcode opcode, int operandCount) {
  /** Splits a file into instructions; it holds no data between them. */
  public static List<ObjectInstruction> decode(ObjectCode code) throws InvalidCodeException {
    List<ObjectInstruction> instructions = new ArrayList<>(code.length() / 4);
    int offset = ObjectCode.ENTRY;
    while (offset < code.length()) {
      ObjectInstruction instruction = decodeAt(code, offset);
      instructions.add(instruction);
      offset = instruction.end();
    }
    return instructions;
  }

  private static ObjectInstruction decodeAt(ObjectCode code, int offset)
      throws InvalidCodeException {
    Optional<Opcode> known = Opcode.ofWord(code.wordAt(offset));
    if (known.isEmpty()) {
      throw damage(offset, "the word " + code.wordAt(offset) + " is no instruction");
    }
    Opcode opcode = known.get();
    int room = (code.length() - offset) / 2 - 1;
    long operands = opcode.operands().size();
    if (operands <= room && !opcode.repeated().isEmpty()) {
      operands += Integer.toUnsignedLong(code.wordAt(offset + 2)) * opcode.repeated().size();
    }
    if (operands > room) {
      throw damage(offset, "the operands of " + opcode.mnemonic() + " run past the end");
    }
    return new ObjectInstruction(code, offset, opcode, (int) operands);
  }

  private static InvalidCodeException damage(int offset, String what) {
    return new InvalidCodeException("damaged object file: at byte " + offset + ", " + what);
  }

  /** Says what is wrong with this instruction; {@code what} follows its name. */
  InvalidCodeException damage(String what) {
    return damage(offset, opcode.mnemonic() + " " + what);
  }

  public int operand(int index) {
    return code.wordAt(offset + 2 + 2 * index);
  }

  /** A length operand in words. A length of 32,768 bytes or more looks negative in 16 bits. */
  public int words(int index) {
    int bytes = operand(index);
    return (bytes < 0 ? bytes & 0xFFFF : bytes) / 2;
  }

  /** A displacement operand in words. */
  public int displacement(int index) {
    return operand(index) >> 1;
  }

  /** The offset that a label operand names. */
  public int target(int index) {
    return offset + operand(index);
  }

  /** The offset of the next instruction. */
  public int end() {
    return offset + 2 + 2 * operandCount;
  }
}
