package edison.vm.core.process.tasks;

import edison.vm.Failure.Reason;
import edison.vm.code.WideOpcode;
import edison.vm.core.memory.Fault;
import edison.vm.core.memory.Store;
import edison.vm.core.memory.Vectors;
import edison.vm.core.process.tasks.Task.State;
import edison.vm.core.register.Instruction;
import edison.vm.device.Terminal;

/**
 * Synchronous messages. A channel is one word, which names the task that has come first and waits.
 * The second to come copies the message and goes on.
 */
final class Channels {
  /** The types of slices; those of other messages are not negative. */
  private static final int WORD_SLICE = -1;

  private static final int BYTE_SLICE = -2;

  private final Store store;
  private final TaskScheduler tasks;
  private final Alternation alternation;
  private final TextInput input;
  private final Terminal terminal;

  Channels(
      Store store,
      TaskScheduler tasks,
      Alternation alternation,
      TextInput input,
      Terminal terminal) {
    this.store = store;
    this.tasks = tasks;
    this.alternation = alternation;
    this.input = input;
    this.terminal = terminal;
  }

  /** Sends or receives the value that lies, or is to lie, from a position on. */
  void communicate(Task task, State role, Instruction i, int channel, int message, int type) {
    task.messageStart = message;
    task.messageLength = i.words;
    task.messageType = type;
    meet(task, role, i, channel);
  }

  void communicateSlice(Task task, State role, Instruction i, int operands) {
    int[] s = store.words;
    boolean ofBytes = i.values[0] != 0;
    task.messageStart = Vectors.startOf(s[operands + 1], s[operands + 2], ofBytes);
    task.messageLength = s[operands + 3];
    task.messageType = ofBytes ? BYTE_SLICE : WORD_SLICE;
    meet(task, role, i, s[operands]);
  }

  private void meet(Task task, State role, Instruction i, int address) {
    if (address <= WideOpcode.SCREEN && meetsDevice(task, role, i, address)) {
      return;
    }
    int[] s = store.words;
    int channel = store.positionOf(address);
    if (s[channel] != 0) {
      Task partner = tasks.named(s[channel]);
      if (partner.state == role || (partner.state == State.CHOOSING && role == State.RECEIVING)) {
        throw contention(i, partner);
      }
      if (partner.state != State.CHOOSING) {
        transfer(role == State.SENDING ? task : partner, role == State.SENDING ? partner : task, i);
        s[channel] = 0;
        tasks.release(partner);
        return;
      }
      alternation.wake(partner);
    }
    s[channel] = task.reference();
    task.state = role;
  }

  /** False at the wrong end of a device's channel, where no partner ever comes. */
  private boolean meetsDevice(Task task, State role, Instruction i, int address) {
    if (address != WideOpcode.KEYBOARD && address != WideOpcode.SCREEN) {
      throw new Fault(i, Reason.UNDEFINED_CHANNEL, "the channel has not been opened");
    }
    if (role != (address == WideOpcode.SCREEN ? State.SENDING : State.RECEIVING)) {
      return false;
    }
    if (role == State.SENDING) {
      display(task);
    } else if (task.messageType < 0) {
      throw new Fault(i, Reason.RANGE_ERROR, "the keyboard gives one byte at a time, not a slice");
    } else {
      input.get(task, task.messageStart);
    }
    return true;
  }

  /** Each byte or word of a message is one character. */
  private void display(Task sender) {
    int end = sender.messageStart + sender.messageLength;
    for (int at = sender.messageStart; at < end; at++) {
      terminal.display(
          sender.messageType == BYTE_SLICE
              ? Vectors.byteAt(store.words, at)
              : store.words[at] & 0xFF);
    }
  }

  private void transfer(Task sender, Task receiver, Instruction at) {
    int[] s = store.words;
    int length = sender.messageLength;
    if (sender.messageType != receiver.messageType || length != receiver.messageLength) {
      throw mismatch(sender, receiver, at);
    }
    store.bulkWords += length;
    if (sender.messageType == BYTE_SLICE) {
      Vectors.copyBytes(s, sender.messageStart, receiver.messageStart, length);
    } else if (length == 1) {
      s[receiver.messageStart] = s[sender.messageStart];
    } else {
      System.arraycopy(s, sender.messageStart, s, receiver.messageStart, length);
    }
  }

  private static Fault mismatch(Task sender, Task receiver, Instruction at) {
    if (sender.messageType >= 0 && receiver.messageType >= 0) {
      return new Fault(
          at,
          Reason.MESSAGE_TYPE,
          "the sender offers message type "
              + (sender.messageType + 1)
              + " of the channel, and the receiver wants type "
              + (receiver.messageType + 1));
    }
    return new Fault(
        at,
        Reason.RANGE_ERROR,
        "the sender offers " + message(sender) + ", and the receiver wants " + message(receiver));
  }

  private static String message(Task task) {
    return task.messageType >= 0
        ? "a single word"
        : Vectors.slice(task.messageLength, task.messageType == BYTE_SLICE);
  }

  static Fault contention(Instruction at, Task first) {
    String who = first.parent == null ? "the program" : "process " + first.path();
    String what = first.state == State.SENDING ? "send" : "receive";
    return new Fault(
        at, Reason.CHANNEL_CONTENTION, who + " already waits to " + what + " on this channel");
  }
}
