package edison.vm.core.process.tasks;

import java.util.ArrayDeque;

/** TaskScheduler in a row, each at most once. */
interface TaskQueue {
  void addFirst(Task task);

  void addLast(Task task);

  /** Null if it is empty. */
  Task pollFirst();

  /** Null if it is empty. */
  Task peekFirst();

  void clear();

  /** For a run that takes its tasks in turn, at the cost of an array and no more. */
  @SuppressWarnings("serial") // It is never serialized.
  final class InTurn extends ArrayDeque<Task> implements TaskQueue {}
}
