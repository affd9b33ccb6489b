package edison.vm.core.loader;

import edison.vm.code.Body;
import edison.vm.code.ObjectInstruction;
import edison.vm.code.Opcode;
import edison.vm.code.VerifiedCode;
import edison.vm.code.VerifiedCode.Step;
import edison.vm.code.WideInstruction;
import edison.vm.code.WideOpcode;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Finds the forks that name their procedure, and the procedures that run only as processes. */
final class Forks {
  /** The offsets of the procedures, by those of the forks. */
  private final Map<Integer, Integer> started = new HashMap<>();

  private final BitSet usedOtherwise = new BitSet();

  Forks(VerifiedCode code) {
    Optional<ObjectInstruction> argument = Optional.empty();
    for (Step step : code.steps()) {
      ObjectInstruction instruction = step.instruction();
      Opcode opcode = instruction.opcode();
      if (opcode == Opcode.NEWLINE) {
        continue;
      }
      if (argument.isPresent()
          && opcode == Opcode.WIDE
          && new WideInstruction(instruction).opcode() == WideOpcode.FORK) {
        started.put(instruction.offset(), argument.get().target(0));
      } else if (argument.isPresent()) {
        usedOtherwise.set(argument.get().target(0));
      }
      if (opcode == Opcode.PROCCALL || opcode == Opcode.OUTERCALL) {
        usedOtherwise.set(instruction.target(0));
      }
      argument = opcode == Opcode.PROCARG ? Optional.of(instruction) : Optional.empty();
    }
  }

  Optional<Integer> procedureOf(ObjectInstruction fork) {
    return Optional.ofNullable(started.get(fork.offset()));
  }

  /** Whether a procedure is never called, so that its return can only end a process. */
  boolean isOnlyForked(Body procedure) {
    return !usedOtherwise.get(procedure.heading().offset());
  }
}
