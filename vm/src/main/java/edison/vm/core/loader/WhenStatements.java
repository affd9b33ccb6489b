package edison.vm.core.loader;

import edison.vm.code.ObjectInstruction;
import edison.vm.code.Opcode;
import edison.vm.code.VerifiedCode;
import edison.vm.code.VerifiedCode.Step;
import edison.vm.core.register.Guards;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * Finds the guards of each {@code when}: the tests that lead from its start to its {@code wait}.
 */
final class WhenStatements {
  private final VerifiedCode code;
  private final BitSet inGuard = new BitSet();
  private final BitSet starts = new BitSet();
  private final Map<Integer, Guards> byStart = new HashMap<>();
  private final Map<Integer, BitSet> offsetsFromStart = new HashMap<>();
  private final Map<Integer, Guards> byWait = new HashMap<>();

  WhenStatements(VerifiedCode code) {
    this.code = code;
    for (Step step : code.steps()) {
      ObjectInstruction instruction = step.instruction();
      if (instruction.opcode() == Opcode.WAIT) {
        Guards guards = follow(instruction.target(0), instruction.offset());
        starts.set(instruction.target(0));
        byStart.put(instruction.target(0), guards);
        byWait.put(instruction.offset(), guards);
      }
    }
  }

  /** A guard {@code true} leaves no code, and then the wait cannot be reached at all. */
  private Guards follow(int start, int wait) {
    BitSet found = new BitSet();
    Guards guards = Guards.PURE;
    int offset = start;
    while (offset < wait) {
      Step step = code.stepAt(offset);
      ObjectInstruction instruction = step.instruction();
      found.set(offset - start);
      int next = instruction.end();
      switch (instruction.opcode()) {
        case DO -> next = instruction.target(0);
        case LOCALCASE, OUTERCASE -> next = instruction.target(2);
        default -> {
          if (step.depthAfter() == 0) {
            return Guards.UNKNOWN;
          }
          guards = isCall(instruction.opcode()) ? Guards.CALLING : guards;
        }
      }
      if (next <= offset) {
        return Guards.UNKNOWN;
      }
      offset = next;
    }
    if (offset != wait) {
      return Guards.UNKNOWN;
    }
    for (int at = found.nextSetBit(0); at >= 0; at = found.nextSetBit(at + 1)) {
      inGuard.set(start + at);
    }
    offsetsFromStart.put(start, found);
    return guards;
  }

  private static boolean isCall(Opcode opcode) {
    return switch (opcode) {
      case OUTERCALL, OUTERPARAM, PARAMCALL, PROCCALL -> true;
      default -> false;
    };
  }

  boolean isInGuard(int offset) {
    return inGuard.get(offset);
  }

  /** Whether a process that has waited goes on at this offset. */
  boolean startsAt(int offset) {
    return starts.get(offset);
  }

  Guards guardsStartingAt(int offset) {
    return byStart.get(offset);
  }

  Guards guardsBefore(int wait) {
    return byWait.get(wait);
  }

  boolean isGuardOf(int start, int offset) {
    return offsetsFromStart.get(start).get(offset - start);
  }
}
