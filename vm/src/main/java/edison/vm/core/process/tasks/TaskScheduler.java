package edison.vm.core.process.tasks;

import edison.vm.Failure.Reason;
import edison.vm.code.Body;
import edison.vm.core.memory.Fault;
import edison.vm.core.memory.Words;
import edison.vm.core.process.ProgramEntry;
import edison.vm.core.process.tasks.Task.State;
import edison.vm.core.register.Instruction;
import java.util.ArrayList;
import java.util.List;

/**
 * Starts and ends tasks, and chooses the one that runs. A task that is woken goes to the back. New
 * tasks, and a parent whose children have ended, go to the front: a tree of tasks then unfolds one
 * branch at a time, and the next branch reuses the store.
 */
final class TaskScheduler {
  /** A parent gives way after starting this many, so that a long row of short tasks stays small. */
  private static final int FORKS_IN_A_TURN = 256;

  /** The tasks by number, ended ones included; the first is the program itself. */
  final List<Task> all = new ArrayList<>();

  final TaskNumbers alive = new TaskNumbers();

  /** Those that could run, without the running one. */
  private final TaskQueue ready;

  /** The same queue in a stepped run, and otherwise empty. */
  private final NumberedQueue numbered = new NumberedQueue(all);

  /** The ready ones that the running task has started in this turn. */
  private final LinkedQueue newborn = new LinkedQueue();

  private int newbornCount;

  private final Stacks stacks;
  private final int mostAlive;

  /** Counts the times that a task has woken another, or looked into its stack. */
  long interactions;

  /** In a stepped run: the tasks that the latest move has started or woken. */
  final Words readied = new Words();

  private final boolean isStepped;

  private Task current;

  TaskScheduler(ProgramEntry entry, Stacks stacks, int mostAlive, boolean isStepped) {
    this.ready = isStepped ? numbered : new LinkedQueue();
    this.mostAlive = mostAlive;
    this.isStepped = isStepped;

    this.stacks = stacks;

    Task main = claim(alive.take());
    main.begin(entry.first(), entry.frame(), entry.limit());
    main.top = entry.frame() + Body.LINK_WORDS;
    current = main;
  }

  Task current() {
    return current;
  }

  /** Gives the turn to a task that has been withdrawn from the queue. */
  void select(Task task) {
    current = task;
  }

  /** The task that a word of the store names. */
  Task named(int reference) {
    return all.get(reference - 1);
  }

  List<Task> living() {
    return all.stream().filter(task -> alive.contains(task.number)).toList();
  }

  private Task claim(int number) {
    if (number == all.size()) {
      all.add(new Task(number));
    }

    Task task = all.get(number);
    task.state = State.READY;
    task.started = 0;
    task.runningChildren = 0;
    task.guardWords = 0;
    task.favoured = 0;
    task.wakeTime = 0;
    task.behind = null;

    return task;
  }

  /** Starts a task whose arguments lie from a position on. */
  void fork(Task parent, Instruction entry, int arguments, int staticLink, Instruction fork) {
    int number = alive.take();
    if (number > mostAlive) {
      alive.free(number);
      throw new Fault(fork, Reason.PROCESS_LIMIT, mostAlive + " processes are alive already");
    }
    Task child;
    try {
      child = claim(number);
    } catch (OutOfMemoryError full) {
      alive.free(number);
      throw new Fault(fork, Reason.PROCESS_LIMIT, "Java has no room for another process");
    }
    child.parent = parent;
    child.serial = ++parent.started;
    parent.runningChildren++;
    stacks.begin(child, entry, arguments, staticLink, fork);
    // Its first segment has the room that the entry would ask for.
    child.next = isStepped ? entry : entry.next;
    newborn.addLast(child);
    newbornCount++;
    noteReadied(child);
  }

  boolean hasManyNewborn() {
    return newbornCount >= FORKS_IN_A_TURN;
  }

  /** Lets the running task's children go first if there are many of them. */
  void giveWayToChildren() {
    if (hasManyNewborn()) {
      ready.addFirst(current());
      runNext();
    }
  }

  void end(Task task) {
    assert task.runningChildren == 0 : "a task ends before its children";
    stacks.end(task);
    task.state = State.ENDED;
    alive.free(task.number);
    Task parent = task.parent;
    if (--parent.runningChildren == 0 && parent.state == State.JOINING) {
      if (!isStepped) {
        // It need not look at its children again.
        parent.started = 0;
        parent.next = parent.next.next;
      }
      parent.state = State.READY;
      ready.addFirst(parent);
      noteReadied(parent);
    }
  }

  /** Makes a waiting task ready to try its instruction again. */
  void wake(Task task) {
    assert task.state != State.READY && task.state != State.ENDED : "a task is woken twice";
    noteReadied(task);
    task.state = State.READY;
    ready.addLast(task);
  }

  private void noteReadied(Task task) {
    if (isStepped) {
      interactions++;
      readied.add(task.number);
    }
  }

  /** Makes a waiting task ready to go on, since its instruction has been completed for it. */
  void release(Task task) {
    task.next = task.next.next;
    wake(task);
  }

  /** Ends the running task's time slice. */
  void rotate() {
    ready.addLast(current());
    runNext();
  }

  /** The task at the front of the queue, or null. In a stepped run, every ready task is queued. */
  Task first() {
    if (!newborn.isEmpty() && newborn.peekFirst().parent != ready.peekFirst()) {
      queueNewborn();
    }
    return ready.peekFirst();
  }

  /** In a stepped run, how far the next ready task's number lies beyond a number, in a circle. */
  int distanceToReady(int number) {
    int queued = numbered.numberFrom(number);
    int distance = queued < 0 ? alive.length() : Math.floorMod(queued - number, alive.length());
    for (Task more = newborn.peekFirst(); distance > 0 && more != null; more = more.nextInQueue) {
      distance = Math.min(distance, Math.floorMod(more.number - number, alive.length()));
    }
    return distance;
  }

  /** Takes a ready task out of the queue, to run it out of turn. */
  void withdraw(Task task) {
    if (first() != task) {
      queueNewborn();
    }
    numbered.remove(task);
  }

  /** Puts back a task that has been withdrawn and can still run, first unless it gives way. */
  void putBack(Task task, boolean givesWay) {
    if (givesWay) {
      ready.addLast(task);
    } else {
      ready.addFirst(task);
    }
  }

  private void queueNewborn() {
    if (!newborn.isEmpty()) {
      ready.moveToFront(newborn);
      newbornCount = 0;
    }
  }

  /** Makes the queue again from the states of the living tasks, in the order of their numbers. */
  void requeue() {
    ready.clear();
    newborn.clear();
    newbornCount = 0;

    for (Task task : all) {
      if (!alive.contains(task.number)) {
        task.state = State.ENDED;
      } else if (task.state == State.READY) {
        ready.addLast(task);
      }
    }
    current = all.get(0);
  }

  /** False if no task is ready. */
  boolean runNext() {
    queueNewborn();
    Task next = ready.pollFirst();
    if (next != null) {
      current = next;
    }
    return next != null;
  }
}
