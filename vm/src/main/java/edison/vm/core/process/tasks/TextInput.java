package edison.vm.core.process.tasks;

import edison.vm.Failure.Reason;
import edison.vm.core.memory.Fault;
import edison.vm.core.memory.Store;
import edison.vm.core.process.tasks.Task.State;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.Reals;
import edison.vm.device.Terminal;
import edison.vm.text.Lookahead;
import edison.vm.text.TextReader;
import java.util.ArrayList;
import java.util.List;

/** The wide instructions that read. A task that finds nothing typed waits, and tries again. */
final class TextInput {
  final Lookahead bytes;

  /** The tasks that wait for a key, some of them among other guards. */
  final List<Task> readers = new ArrayList<>();

  /** Whether a task has found nothing typed, even if it did not wait for that. */
  boolean hasMissed;

  private final Store store;
  private final TextReader text;

  TextInput(Store store, Terminal terminal) {
    this.store = store;
    bytes = new Lookahead(terminal);
    text = new TextReader(bytes);
  }

  boolean isReady() {
    boolean isReady = bytes.peek(0) != Lookahead.NOT_YET;
    hasMissed |= !isReady;
    return isReady;
  }

  void get(Task task, int result) {
    if (isReady()) {
      store.words[result] = bytes.take();
    } else {
      await(task);
    }
  }

  void execute(Task task, Instruction i, int result) {
    int[] s = store.words;
    if (!isReady()) {
      await(task);
      return;
    }
    try {
      switch (i.wide) {
        case GET -> s[result] = bytes.take();
        case PEEK -> s[result] = bytes.peek(0);
        case READINTEGER -> s[result] = text.integer();
        case READREAL -> Reals.put(s, result, text.real());
        case READCHAR -> s[result] = text.character();
        case ENDOFLINE -> s[result] = text.isAtLineEnd() ? 1 : 0;
        default -> text.skipLine();
      }
    } catch (TextReader.Starved starved) {
      hasMissed = true;
      await(task);
    } catch (TextReader.Malformed malformed) {
      throw new Fault(i, Reason.INPUT_ERROR, malformed.getMessage());
    }
  }

  private void await(Task task) {
    task.state = State.READING;
    readers.add(task);
  }
}
