package edison.vm.core.process.tasks;

import static edison.vm.core.process.ProcessTable.NONE;

import edison.vm.code.WideOpcode;
import edison.vm.core.memory.Store;
import edison.vm.core.memory.Vectors;
import edison.vm.core.process.Meeting;
import edison.vm.core.register.Instruction;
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
    if (next.wide == null) {
      return Optional.empty();
    }
    int operands = task.frame + next.a;
    return switch (next.wide) {
      case SEND, SENDSLICE, RECEIVE, RECEIVESLICE -> communication(next, operands);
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

  /** The keyboard and the screen are no partners. */
  private Optional<Meeting> communication(Instruction next, int operands) {
    int[] s = store.words;
    int channel = place(operands);
    if (s[operands] <= WideOpcode.SCREEN) {
      return Optional.empty();
    } else if (next.wide == WideOpcode.RECEIVE || next.wide == WideOpcode.RECEIVESLICE) {
      return Optional.of(new Meeting.Receive(channel, waiterAt(channel, Task.State.SENDING)));
    }
    int receiver = waiterAt(channel, Task.State.RECEIVING);
    if (next.wide == WideOpcode.SEND) {
      return Optional.of(
          new Meeting.Send(
              channel, Meeting.Form.VALUE, next.values[1], operands + 1, next.words, receiver));
    }
    boolean ofBytes = next.values[0] != 0;
    Meeting.Form form = ofBytes ? Meeting.Form.BYTE_SLICE : Meeting.Form.WORD_SLICE;
    int start = Vectors.startOf(s[operands + 1], s[operands + 2], ofBytes);
    return Optional.of(new Meeting.Send(channel, form, 0, start, s[operands + 3], receiver));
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
