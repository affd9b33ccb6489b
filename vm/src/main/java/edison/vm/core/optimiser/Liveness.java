package edison.vm.core.optimiser;

import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import edison.vm.core.register.Trait;
import java.util.BitSet;
import java.util.List;

/**
 * Checks a translation against the rule for temporaries.
 *
 * <p>A temporary is live from the instruction that writes it to the one that reads it. Nothing may
 * write it in between, so an operand is computed in its own slot alone, whatever lies above that.
 * To an inlined procedure, its caller's temporaries are parameters, a result, or out of reach. And
 * a result that a superinstruction forwards never reaches its register, so it has one reader.
 */
final class Liveness {
  private final BitSet unread = new BitSet();
  private final BitSet forwarded = new BitSet();

  private final boolean checksWrites;

  private Liveness(boolean checksWrites) {
    this.checksWrites = checksWrites;
  }

  /** For code that is still in the order of the text. Always true, so that it can be asserted. */
  static boolean keepsTemporaries(List<Instruction> instructions) {
    return new Liveness(true).holdsIn(instructions);
  }

  /** Likewise for finished code. */
  static boolean forwardsOnce(List<Instruction> instructions) {
    return new Liveness(false).holdsIn(instructions);
  }

  /** A clash is an error that names the instruction. */
  private boolean holdsIn(List<Instruction> instructions) {
    Instruction previous = null;
    for (Instruction instruction : instructions) {
      boolean follows = previous != null && previous.next == instruction;
      if (previous == null
          || previous.inlinedAt != instruction.inlinedAt
          || (!follows && previous.target != instruction)) {
        unread.clear();
        forwarded.clear();
      }
      read(instruction);
      if (follows && previous.op.forwarding().skipsRegister()) {
        forwarded.set(previous.a);
      }
      write(instruction);
      previous = instruction;
    }
    return true;
  }

  private void read(Instruction instruction) {
    Op op = instruction.op;
    readIf(op.has(Trait.READS_A), instruction.a, instruction);
    readIf(op.has(Trait.READS_B), instruction.b, instruction);
    readIf(op.has(Trait.READS_C), instruction.c, instruction);
    readIf(
        op.has(Trait.HAS_PLACE) && instruction.pointerMask != 0, instruction.pointer, instruction);
    if (op.has(Trait.READS_STACK)) {
      unread.clear();
      forwarded.clear();
    }
  }

  private void readIf(boolean reads, int register, Instruction reader) {
    if (reads && register >= reader.firstTemporary) {
      require(!forwarded.get(register), reader, "reads a forwarded result again from", register);
      unread.clear(register);
    }
  }

  private void write(Instruction writer) {
    int words = writer.op.has(Trait.WORD) ? 1 : writer.op.has(Trait.PAIR) ? 2 : 0;
    if (words > 0 && writer.a >= 0) {
      forwarded.clear(writer.a, writer.a + words);
    }
    if (checksWrites && words > 0 && writer.a >= writer.firstTemporary) {
      for (int register = writer.a; register < writer.a + words; register++) {
        require(!unread.get(register), writer, "overwrites the live temporary", register);
      }
      unread.set(writer.a, words == 1);
    }
  }

  private static void require(boolean holds, Instruction at, String clash, int register) {
    if (!holds) {
      throw new AssertionError(
          "%s at address %d %s r%d".formatted(at.op.mnemonic(), at.origin, clash, register));
    }
  }
}
