package edison.vm.core.loader;

import edison.vm.code.WideInstruction;
import edison.vm.code.WideOpcode;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import java.util.Optional;

/**
 * Translates the frequent instructions of tasks, so that they use their operands where those lie.
 */
final class Communications {
  private final Forks forks;
  private final Context context;
  private final CodeWriter out;
  private final OperandStack stack;

  Communications(Forks forks, Context context, CodeWriter out, OperandStack stack) {
    this.forks = forks;
    this.context = context;
    this.out = out;
    this.stack = stack;
  }

  /** Whether the procedure in hand ends its task when it returns. */
  boolean endsTask() {
    return forks.isOnlyForked(context.body());
  }

  /** False for an instruction that it leaves to others. */
  boolean translates(WideInstruction instruction) {
    Optional<Integer> forked = forks.procedureOf(context.step().instruction());
    if (forked.isPresent()) {
      fork(forked.get(), instruction.length());
    } else if (instruction.opcode() == WideOpcode.SEND) {
      send(instruction);
    } else if (instruction.opcode() == WideOpcode.RECEIVE) {
      int channel = stack.popRegister();
      int slot = stack.reserve(instruction.length());
      describe(out.emit(Op.RECEIVE, slot, Place.inFrame(slot)), channel, instruction);
    } else {
      return false;
    }
    return true;
  }

  private void fork(int procedure, int argumentWords) {
    stack.pop();
    Place outer = stack.popPlace();
    Instruction fork = out.emit(Op.FORK, popIntoSlots(argumentWords), outer);
    fork.words = argumentWords;
    out.aim(fork, context.labelAt(procedure));
  }

  private void send(WideInstruction instruction) {
    int message =
        instruction.length() == 1 ? stack.popRegister() : popIntoSlots(instruction.length());
    int channel = stack.popRegister();
    describe(out.emit(Op.SEND, message), channel, instruction);
  }

  private int popIntoSlots(int words) {
    int first = stack.top() - words;
    stack.settleFrom(first);
    stack.cutTo(first);
    return first;
  }

  private static void describe(Instruction meeting, int channel, WideInstruction instruction) {
    meeting.b = channel;
    meeting.words = instruction.length();
    meeting.k = instruction.operands()[1];
  }
}
