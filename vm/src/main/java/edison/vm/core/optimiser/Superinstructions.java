package edison.vm.core.optimiser;

import edison.vm.core.register.Dispatch;
import edison.vm.core.register.Forwarding;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import edison.vm.core.register.Trait;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Gives each instruction the longest superinstruction that matches it and its successors. Those
 * stay as they are, so other instructions may still jump to them.
 */
final class Superinstructions {
  private static final Map<Op, List<Op>> STARTING_WITH = forms();

  private Superinstructions() {}

  private static Map<Op, List<Op>> forms() {
    Map<Op, List<Op>> forms = new EnumMap<>(Op.class);
    for (Op op : Op.values()) {
      if (op.rest().isPresent()) {
        forms.get(op.plain()).add(op);
      } else {
        forms.put(op, new ArrayList<>());
      }
    }
    return forms;
  }

  static void chooseIn(List<Instruction> instructions) {
    for (Instruction instruction : instructions) {
      forwardOnTheLeft(instruction);
    }
    for (Instruction instruction : instructions) {
      int longest = 1;
      for (Op form : STARTING_WITH.get(instruction.op)) {
        int length = matchedLength(form, instruction);
        if (length > longest) {
          longest = length;
          instruction.op = form;
        }
      }
      instruction.number = Dispatch.numberOf(instruction);
      Instruction last = instruction;
      for (int part = 1; part < longest; part++) {
        last = last.next;
      }
      instruction.lastNext = last.next;
      instruction.lastTarget = last.target;
    }
  }

  /** Turns the operands of a symmetrical successor round, so that one superinstruction serves. */
  private static void forwardOnTheLeft(Instruction first) {
    Instruction second = first.next;
    if (second != null && second.op.has(Trait.SYMMETRIC) && Forwarding.C.joins(first, second)) {
      second.c = second.b;
      second.b = first.a;
    }
  }

  /** The number of instructions that the form covers from here on, or 0 if it does not fit. */
  private static int matchedLength(Op form, Instruction instruction) {
    if (instruction == null || form.plain() != instruction.op.plain()) {
      return 0;
    }
    Optional<Op> rest = form.rest();
    if (rest.isEmpty()) {
      return 1;
    }
    int length = matchedLength(rest.get(), instruction.next);
    boolean fits = length > 0 && form.forwarding().joins(instruction, instruction.next);
    return fits ? length + 1 : 0;
  }
}
