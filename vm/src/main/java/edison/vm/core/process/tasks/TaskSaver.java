package edison.vm.core.process.tasks;

import edison.vm.code.WideOpcode;
import edison.vm.core.memory.Store;
import edison.vm.core.memory.Words;
import edison.vm.core.process.Gap;
import edison.vm.core.process.ProcessState;
import edison.vm.core.process.StateSaver;
import edison.vm.core.process.tasks.Task.State;
import java.util.List;
import java.util.Set;

/** Saves tasks with the words of their stacks that they still need, and the heap and the clock. */
final class TaskSaver implements StateSaver {
  private static final List<State> STATES = List.of(State.values());

  /** The words that hold whoever waits at the wrong end of the keyboard or the screen. */
  private static final int DEVICE_WORDS = WideOpcode.SCREEN / 2 + 1;

  private final Store store;
  private final TaskModel model;
  private final TaskScheduler tasks;

  /** The queues follow from the tasks' states, and are made again when they are next needed. */
  private boolean queuesAreStale;

  TaskSaver(Store store, TaskModel model) {
    this.store = store;
    this.model = model;
    this.tasks = model.tasks;
  }

  @Override
  public void saveCommon(Words into) {
    tasks.alive.save(into);
    into.addLong(model.clock.now);
    into.add(model.clock.readings);

    int[] unread = model.input.bytes.unread();
    into.add(unread.length);
    into.addAll(unread, 0, unread.length);
    into.addAll(store.words, 0, DEVICE_WORDS);
    model.stacks.allocator.save(into);
  }

  @Override
  public void restoreCommon(Words from) {
    unsettle();
    tasks.alive.restore(from);
    model.clock.now = from.takeLong();
    model.clock.readings = from.take();

    int[] unread = new int[from.take()];
    from.takeAll(unread, 0, unread.length);
    model.input.bytes.setUnread(unread);
    from.takeAll(store.words, 0, DEVICE_WORDS);
    model.stacks.allocator.restore(from);
  }

  @Override
  public void saveProcess(ProcessState process, Words into) {
    saveRegisters(tasks.all.get(process.number), into);
    model.stacks.save(tasks.all.get(process.number), into);
  }

  @Override
  public void restoreProcess(ProcessState process, Words from) {
    unsettle();
    restoreRegisters(tasks.all.get(process.number), from);
    model.stacks.restore(from);
  }

  /** No task can forge an address. */
  @Override
  public Set<Gap> gaps() {
    return Set.of();
  }

  private void saveRegisters(Task task, Words into) {
    into.add(STATES.indexOf(task.state));

    into.add(task.top());
    into.add(task.parent == null ? 0 : task.parent.reference());
    into.add(task.behind == null ? 0 : task.behind.reference());
    into.add(task.serial);
    into.add(task.lineage);
    into.add(task.started);
    into.add(task.started == 0 ? 0 : task.firstChild);
    into.add(task.runningChildren);
    into.addLong(task.wakeTime);
    into.add(task.favoured);
    into.add(task.guardWords);
    into.addAll(task.guards, 0, task.guardWords);
    if (isCommunicating(task)) {
      into.add(task.messageStart);
      into.add(task.messageLength);
      into.add(task.messageType);
    }
  }

  private void restoreRegisters(Task task, Words from) {
    task.state = STATES.get(from.take());

    task.top = from.take();
    task.parent = taskOrNull(from.take());
    task.behind = taskOrNull(from.take());
    task.serial = from.take();
    task.lineage = from.take();
    task.started = from.take();
    task.firstChild = from.take();
    task.runningChildren = from.take();
    task.wakeTime = from.takeLong();
    task.favoured = from.take();
    task.guardWords = from.take();
    if (task.guards.length < task.guardWords) {
      task.guards = new int[task.guardWords];
    }
    from.takeAll(task.guards, 0, task.guardWords);
    if (isCommunicating(task)) {
      task.messageStart = from.take();
      task.messageLength = from.take();
      task.messageType = from.take();
    }
  }

  private static boolean isCommunicating(Task task) {
    return task.state == State.SENDING || task.state == State.RECEIVING;
  }

  private Task taskOrNull(int reference) {
    return reference == 0 ? null : tasks.named(reference);
  }

  private void unsettle() {
    if (!queuesAreStale) {
      model.clock.sleepers.clear();
      queuesAreStale = true;
    }
  }

  /** Makes the machine fit to run after a state has been restored. */
  void settle() {
    if (queuesAreStale) {
      queuesAreStale = false;
      tasks.requeue();
      for (Task task : tasks.all) {
        if (task.state != State.ENDED && task.wakeTime != 0) {
          model.clock.sleepers.add(task);
        }
      }
    }
  }
}
