package edison.vm.core.optimiser;

import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Makes instructions name the place where a chain of jumps ends, so that no jump is executed. */
final class Shortcuts {
  private Shortcuts() {}

  static List<Instruction> withoutJumps(List<Instruction> instructions) {
    List<Instruction> kept = new ArrayList<>(instructions.size());
    for (Instruction instruction : instructions) {
      instruction.next = destination(instruction.next);
      instruction.target = destination(instruction.target);
    }
    for (Instruction instruction : instructions) {
      if (instruction.op != Op.GO || instruction.target == instruction) {
        kept.add(instruction);
      }
      if (instruction.op == Op.ADVANCE && leadsOnlyToItself(instruction, instructions.size())) {
        instruction.target = instruction;
      }
    }
    return kept;
  }

  /** Leaves out what no procedure can reach. */
  static List<Instruction> reachable(List<Instruction> instructions, List<Instruction> entries) {
    Set<Instruction> reached =
        Collections.newSetFromMap(new IdentityHashMap<>(instructions.size()));
    List<Instruction> open = new ArrayList<>(entries);
    while (!open.isEmpty()) {
      for (Instruction at = open.remove(open.size() - 1);
          at != null && reached.add(at);
          at = at.next) {
        if (at.target != null) {
          open.add(at.target);
        }
        Collections.addAll(open, at.entries);
      }
    }
    List<Instruction> kept = new ArrayList<>(reached.size());
    for (Instruction instruction : instructions) {
      if (reached.contains(instruction)) {
        kept.add(instruction);
      }
    }
    return kept;
  }

  /** Turns an instruction into a jump to its successor. */
  static void skip(Instruction instruction) {
    instruction.op = Op.GO;
    instruction.target = instruction.next;
  }

  static Instruction destination(Instruction start) {
    if (start == null || start.op != Op.GO) {
      return start;
    }
    // Jumps may form a circle; a second walker at twice the pace finds that out.
    Instruction end = start;
    for (Instruction ahead = afterJump(start); ahead != end; ahead = afterJump(afterJump(ahead))) {
      end = afterJump(end);
    }
    Instruction passed = start;
    while (passed.op == Op.GO && passed.target != end) {
      Instruction following = passed.target;
      passed.target = end;
      passed = following;
    }
    if (end.op == Op.GO) {
      end.target = end;
    }
    return end;
  }

  private static Instruction afterJump(Instruction instruction) {
    return instruction.op == Op.GO ? instruction.target : instruction;
  }

  /** Such an advance is an endless loop without statements, which its target then says. */
  private static boolean leadsOnlyToItself(Instruction advance, int most) {
    Instruction at = advance.next;
    for (int passed = 0; at != advance && at.op == Op.ADVANCE && passed < most; passed++) {
      at = at.next;
    }
    return at == advance;
  }
}
