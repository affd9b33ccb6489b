package edison.vm.core.process.tasks;

import edison.vm.code.WideOpcode;
import edison.vm.core.process.Changes;
import edison.vm.core.process.SimulatedTime;
import java.util.OptionalLong;

/** The tasks' clock in a stepped run. */
final class TaskTime implements SimulatedTime {
  private final TaskModel model;
  private final Clock clock;
  private final TaskSaver saver;
  private final Changes changes;
  private final boolean isRead;

  TaskTime(TaskModel model, TaskSaver saver, Changes changes) {
    this.model = model;
    this.clock = model.clock;
    this.saver = saver;
    this.changes = changes;
    isRead = model.readsMilliseconds() || model.uses(WideOpcode.SECONDS);
  }

  @Override
  public boolean isRead() {
    return isRead;
  }

  @Override
  public long now() {
    return clock.now;
  }

  @Override
  public OptionalLong untilDeadline() {
    saver.settle();
    return clock.sleepers.isEmpty()
        ? OptionalLong.empty()
        : OptionalLong.of(Math.max(0, clock.sleepers.first().wakeTime - clock.now));
  }

  @Override
  public void advance(long milliseconds) {
    saver.settle();
    changes.noteAll();
    clock.now += milliseconds;
    model.wakeSleepers();
    if (model.isSearched && !isRead && clock.sleepers.isEmpty()) {
      // Nobody can tell, and so time is no part of a state.
      clock.now = 0;
    }
  }
}
