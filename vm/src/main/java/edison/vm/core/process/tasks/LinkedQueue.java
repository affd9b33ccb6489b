package edison.vm.core.process.tasks;

/** A queue that is linked through its tasks, so a task can be in only one of these at a time. */
final class LinkedQueue implements TaskQueue {
  private Task first;

  /** Means nothing while the queue is empty. */
  private Task last;

  @Override
  public void addFirst(Task task) {
    if (first == null) {
      last = task;
    }
    task.nextInQueue = first;
    first = task;
  }

  @Override
  public void addLast(Task task) {
    task.nextInQueue = null;
    if (first == null) {
      first = task;
    } else {
      last.nextInQueue = task;
    }
    last = task;
  }

  @Override
  public void moveToFront(LinkedQueue others) {
    if (first == null) {
      last = others.last;
    }
    others.last.nextInQueue = first;
    first = others.first;
    others.clear();
  }

  @Override
  public Task pollFirst() {
    Task task = first;
    if (task != null) {
      first = task.nextInQueue;
    }
    return task;
  }

  @Override
  public Task peekFirst() {
    return first;
  }

  boolean isEmpty() {
    return first == null;
  }

  @Override
  public void clear() {
    first = null;
  }
}
