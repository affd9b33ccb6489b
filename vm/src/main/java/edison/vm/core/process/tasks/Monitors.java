package edison.vm.core.process.tasks;

import edison.vm.Failure.Reason;
import edison.vm.core.memory.Fault;
import edison.vm.core.memory.Store;
import edison.vm.core.process.ProcessTable;
import edison.vm.core.process.tasks.Task.State;
import edison.vm.core.register.Instruction;

/** The gates and queues of monitors. Both are words of the store, given by their positions. */
final class Monitors {
  private static final int OCCUPIED = 0;

  /** The last task at the door; the one behind it in the ring is the first. */
  private static final int LAST = 1;

  private final Store store;
  private final TaskScheduler tasks;

  Monitors(Store store, TaskScheduler tasks) {
    this.store = store;
    this.tasks = tasks;
  }

  void enter(Task task, int gate) {
    int[] s = store.words;
    if (s[gate + OCCUPIED] == 0) {
      s[gate + OCCUPIED] = 1;
      return;
    }
    task.behind = task;
    if (s[gate + LAST] != 0) {
      Task last = tasks.named(s[gate + LAST]);
      task.behind = last.behind;
      last.behind = task;
    }
    s[gate + LAST] = task.reference();
    task.state = State.AT_DOOR;
  }

  void leave(int gate) {
    int[] s = store.words;
    if (s[gate + LAST] == 0) {
      s[gate + OCCUPIED] = 0;
      return;
    }
    Task last = tasks.named(s[gate + LAST]);
    Task first = last.behind;
    last.behind = first.behind;
    first.behind = null;
    if (first == last) {
      s[gate + LAST] = 0;
    }
    tasks.release(first);
  }

  void delay(Task task, int gate, int queue, Instruction at) {
    if (store.words[queue] != 0) {
      String waiter = tasks.named(store.words[queue]).path();
      throw new Fault(
          at,
          Reason.OCCUPIED_QUEUE,
          (waiter.isEmpty() ? "the program" : "process " + waiter) + " already waits in it");
    }
    store.words[queue] = task.reference();
    task.state = State.DELAYED;
    leave(gate);
  }

  void resume(int gate, int queue) {
    if (store.words[queue] == 0) {
      leave(gate);
    } else {
      tasks.release(tasks.named(store.words[queue]));
      store.words[queue] = 0;
    }
  }

  /** The number of the task that has waited longest to enter, or {@link ProcessTable#NONE}. */
  int firstAtDoor(int gate) {
    int last = store.words[gate + LAST];
    return last == 0 ? ProcessTable.NONE : tasks.named(last).behind.number;
  }
}
