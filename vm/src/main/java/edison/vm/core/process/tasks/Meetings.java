package edison.vm.core.process.tasks;

import static edison.vm.core.process.ProcessTable.NONE;

import edison.vm.code.WideOpcode;
import edison.vm.core.memory.Store;
import edison.vm.core.memory.Vectors;
import edison.vm.core.process.Meeting;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import java.util.Optional;

/** Reads from the operands of a resting task whom and what it is about to meet. */
final class Meetings {
  private final Store store;
  private final TaskScheduler tasks;
  private final Alternation alternation;
  private final Monitors monitors;

  Meetings(Store store, TaskScheduler tasks, Alternation alternation, Monitors monitors) {
    this.store = store;
    this.tasks = tasks;
    this.alternation = alternation;
    this.monitors = monitors;
  }

  Optional<Meeting> of(Task task) {
    Instruction next = task.meeting();
    if (next.op == Op.SEND || next.op == Op.RECEIVE) {
      return message(
          next.op == Op.SEND, task.frame + next.b, task.frame + next.a, next.words, next.k);
    } else if (next.wide == null) {
      return Optional.empty();
    }
    int operands = task.frame + next.a;
    return switch (next.wide) {
      case SEND, RECEIVE ->
          message(next.wide == WideOpcode.SEND, operands, operands + 1, next.words, next.values[1]);
      case SENDSLICE, RECEIVESLICE -> slice(next, operands);
      case ALT -> Optional.of(new Meeting.Alternation(alternation.guardsOf(task)));
      case ENTER -> Optional.of(new Meeting.Enter(place(operands)));
      case LEAVE -> Optional.of(new Meeting.Leave(place(operands), atDoor(operands)));
      case DELAY ->
          Optional.of(new Meeting.Delay(place(operands), place(operands + 1), atDoor(operands)));
      case CONTINUE -> {
        int resumed = waiterAt(place(operands + 1), Task.State.DELAYED);
        int admitted = resumed == NONE ? atDoor(operands) : NONE;
        yield Optional.of(
            new Meeting.Continue(place(operands), place(operands + 1), resumed, admitted));
      }
      case AFTER, TICK -> Optional.of(new Meeting.Sleep());
      default -> Optional.empty();
    };
  }

  private Optional<Meeting> message(boolean sends, int operand, int start, int words, int type) {
    return communication(sends, operand, Meeting.Form.VALUE, type, start, words);
  }

  private Optional<Meeting> slice(Instruction next, int operands) {
    int[] s = store.words;
    boolean ofBytes = next.values[0] != 0;
    Meeting.Form form = ofBytes ? Meeting.Form.BYTE_SLICE : Meeting.Form.WORD_SLICE;
    int start = Vectors.startOf(s[operands + 1], s[operands + 2], ofBytes);
    return communication(
        next.wide == WideOpcode.SENDSLICE, operands, form, 0, start, s[operands + 3]);
  }

  /** The operand holds the channel. The keyboard and the screen are no partners. */
  private Optional<Meeting> communication(
      boolean sends, int operand, Meeting.Form form, int type, int start, int length) {
    if (store.words[operand] <= WideOpcode.SCREEN) {
      return Optional.empty();
    }
    int channel = place(operand);
    return Optional.of(
        sends
            ? new Meeting.Send(
                channel, form, type, start, length, waiterAt(channel, Task.State.RECEIVING))
            : new Meeting.Receive(channel, waiterAt(channel, Task.State.SENDING)));
  }

  private int place(int operand) {
    return store.positionOf(store.words[operand]);
  }

  private int atDoor(int operand) {
    return monitors.firstAtDoor(place(operand));
  }

  private int waiterAt(int position, Task.State state) {
    int reference = store.words[position];
    return reference != 0 && tasks.named(reference).state == state
        ? tasks.named(reference).number
        : NONE;
  }
}
