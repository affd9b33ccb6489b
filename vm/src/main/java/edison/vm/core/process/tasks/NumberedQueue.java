package edison.vm.core.process.tasks;

import java.util.Arrays;
import java.util.List;

/**
 * The queue of a stepped run, which may take any task next. Finding a task by its number, and
 * taking it out, hardly get slower with the number of tasks.
 */
final class NumberedQueue implements TaskQueue {
  /** The links are {@linkplain Task#reference references} in a ring, which this one closes. */
  private static final int ENDS = 0;

  private final List<Task> all;
  private final SparseSet numbers = new SparseSet();
  private int[] ahead = new int[1];
  private int[] behind = new int[1];

  NumberedQueue(List<Task> all) {
    this.all = all;
  }

  @Override
  public void addFirst(Task task) {
    remove(task);
    insert(task, ENDS, behind[ENDS]);
  }

  @Override
  public void addLast(Task task) {
    remove(task);
    insert(task, ahead[ENDS], ENDS);
  }

  @Override
  public void moveToFront(LinkedQueue others) {
    int before = ENDS;
    for (Task task = others.pollFirst(); task != null; task = others.pollFirst()) {
      remove(task);
      insert(task, before, behind[before]);
      before = task.reference();
    }
  }

  private void insert(Task task, int before, int after) {
    int reference = task.reference();
    if (reference >= ahead.length) {
      ahead = Arrays.copyOf(ahead, 2 * reference);
      behind = Arrays.copyOf(behind, 2 * reference);
    }
    link(before, reference);
    link(reference, after);
    numbers.add(task.number);
  }

  private void link(int before, int after) {
    behind[before] = after;
    ahead[after] = before;
  }

  @Override
  public Task pollFirst() {
    Task first = peekFirst();
    if (first != null) {
      remove(first);
    }
    return first;
  }

  @Override
  public Task peekFirst() {
    return behind[ENDS] == ENDS ? null : all.get(behind[ENDS] - 1);
  }

  void remove(Task task) {
    if (numbers.contains(task.number)) {
      numbers.remove(task.number);
      link(ahead[task.reference()], behind[task.reference()]);
    }
  }

  @Override
  public void clear() {
    numbers.clear();
    link(ENDS, ENDS);
  }

  /** The first queued number from this one on, in a circle; negative if the queue is empty. */
  int numberFrom(int start) {
    int number = numbers.next(start);
    return number >= 0 ? number : numbers.next(0);
  }
}
