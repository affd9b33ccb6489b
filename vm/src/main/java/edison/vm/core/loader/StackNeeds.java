package edison.vm.core.loader;

import edison.vm.code.Body;
import edison.vm.code.ObjectInstruction;
import edison.vm.code.Opcode;
import edison.vm.code.VerifiedCode;
import edison.vm.code.VerifiedCode.Step;
import java.util.HashMap;
import java.util.Map;

/** Estimates the stack that a procedure needs with its calls, so that it seldom has to grow. */
final class StackNeeds {
  /** A call that needs more may never be made, and can afford to get its own segment if it is. */
  private static final int MOST_FOR_A_CALL = 1024;

  private final Map<Integer, Integer> wordsByEntry = new HashMap<>();

  /** One pass will do: only a recursive call comes before the end of the procedure it calls. */
  StackNeeds(VerifiedCode code) {
    for (Step step : code.steps()) {
      ObjectInstruction instruction = step.instruction();
      Body body = step.body();
      if (instruction.opcode() == Opcode.PROCCALL || instruction.opcode() == Opcode.OUTERCALL) {
        int callee = wordsByEntry.getOrDefault(instruction.target(0), 0);
        int frame = body.firstTemporary() + step.depth();
        need(body, callee <= MOST_FOR_A_CALL ? frame + callee : 0);
      } else if (instruction.opcode() == Opcode.PROCEDURE) {
        need(body, body.firstTemporary() + body.temporaryWords() + 1);
      }
    }
  }

  private void need(Body body, int words) {
    wordsByEntry.put(body.heading().offset(), Math.max(words, of(body)));
  }

  int of(Body body) {
    return wordsByEntry.getOrDefault(body.heading().offset(), 0);
  }
}
