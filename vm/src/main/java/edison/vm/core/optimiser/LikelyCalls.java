package edison.vm.core.optimiser;

import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Guesses the two calls that each procedure returns to most often: its own, or else the first. */
final class LikelyCalls {
  private LikelyCalls() {}

  /** The instructions are in the order of the text, with every body's end among them. */
  static void guess(List<Instruction> instructions) {
    // By its entry: the return of each procedure that has ended, the calls so far of the others.
    Map<Instruction, Instruction> returns = new HashMap<>();
    Map<Instruction, Instruction> earlyCalls = new HashMap<>();
    Deque<Instruction> open = new ArrayDeque<>();
    for (Instruction at : instructions) {
      switch (at.op) {
        case ENTER -> open.push(at);
        case END_TASK, LOAD_PROGRAM, LEAVE_PROGRAM -> open.pop();
        case RETURN -> {
          at.likelyCall = earlyCalls.remove(open.element());
          returns.put(open.pop(), at);
        }
        default -> {}
      }
      if (at.op == Op.CALL && !returns.containsKey(at.target)) {
        at.likelyCall = earlyCalls.put(at.target, at);
      } else if (at.op == Op.CALL) {
        Instruction leave = returns.get(at.target);
        if (leave.likelyCall == null) {
          leave.likelyCall = at;
        } else if (leave.likelyCall.likelyCall == null) {
          leave.likelyCall.likelyCall = at;
        }
      }
    }
  }
}
