package edison.vm.core.process.tasks;

/** Tasks in a row, each at most once. */
interface TaskQueue {
  void addFirst(Task task);

  void addLast(Task task);

  /** Takes over the tasks of another queue, which has some, in their order. */
  void moveToFront(LinkedQueue others);

  /** Null if it is empty. */
  Task pollFirst();

  /** Null if it is empty. */
  Task peekFirst();

  void clear();
}
