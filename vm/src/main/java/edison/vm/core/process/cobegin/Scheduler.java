package edison.vm.core.process.cobegin;

import edison.vm.Failure.Reason;
import edison.vm.core.memory.Fault;
import edison.vm.core.memory.ProcessSet;
import edison.vm.core.memory.Watches;
import edison.vm.core.memory.Words;
import edison.vm.core.process.ProcessState;
import edison.vm.core.register.Guards;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.Style;
import java.util.ArrayList;
import java.util.List;

/**
 * Chooses the process that runs, in the order of 1982. It passes over a sleeping process, because
 * that would only find its guards false again and give way.
 */
final class Scheduler {
  /** The program itself, which stands still while a concurrent statement runs. */
  final CobeginProcess main = new CobeginProcess(0);

  private final CobeginProcess[] processes = new CobeginProcess[ProcessSet.CAPACITY];
  private final ProcessSet alive = new ProcessSet();
  private final Watches watches;

  private final Probes probes;
  private final boolean polls;
  private final boolean isStepped;

  private CobeginProcess current = main;
  private boolean isConcurrent;

  /** In a stepped run: the process that is inside a {@code when} statement. */
  int holder = ProcessSet.NONE;

  /** While polling: the turns in a row in which nothing has happened. */
  private int idleTurns;

  /** How often the turn has gone round. */
  private long circles;

  Scheduler(Watches watches, Probes probes, Style style) {
    this.watches = watches;

    this.probes = probes;
    this.polls = style == Style.POLLED;
    this.isStepped = style.isObserved();
    main.comparisons = watches.comparisonsOf(0);
    reset();
  }

  private void reset() {
    alive.clear();
    alive.add(0);

    probes.clear();
    current = main;
    isConcurrent = false;
    admitAll();
  }

  CobeginProcess current() {
    return current;
  }

  boolean isConcurrent() {
    return isConcurrent;
  }

  int aliveCount() {
    return alive.size();
  }

  List<CobeginProcess> alive() {
    List<CobeginProcess> found = new ArrayList<>();
    for (int number = 0; number < ProcessSet.CAPACITY; number++) {
      if (alive.contains(number)) {
        found.add(process(number));
      }
    }
    return found;
  }

  /** How many processes the concurrent statement has started; 1 outside any. */
  int processCount() {
    return isConcurrent ? main.next.entries.length : 1;
  }

  CobeginProcess process(int number) {
    return isConcurrent ? processes[number] : main;
  }

  boolean isAlive(int number) {
    return alive.contains(number);
  }

  /** Gives the turn to a process out of order. */
  void select(CobeginProcess process) {
    current = process;
  }

  void save(Words into) {
    into.add(holder);
    into.add(isConcurrent ? 1 : 0);
    into.addLong(alive.low);
    into.addLong(alive.high);
  }

  void restore(Words from) {

    holder = from.take();
    isConcurrent = from.take() == 1;
    alive.low = from.takeLong();
    alive.high = from.takeLong();
    current = process(alive.first());
    admitAll();
  }

  /** Cuts the free store into equal parts, one for each process, and runs the first. */
  void start(Instruction cobegin) {
    int count = cobegin.entries.length;
    if (isConcurrent) {
      throw new Fault(
          cobegin, Reason.INVALID_CONCURRENT_STATEMENT, "a process cannot start other processes");
    }
    if (count > ProcessSet.CAPACITY) {
      throw new Fault(
          cobegin,
          Reason.PROCESS_LIMIT,
          count + " processes, and the most is " + ProcessSet.CAPACITY);
    }
    int free = main.frame + cobegin.a;
    int part = (main.limit + 1 - free) / count;
    for (int number = 0; number < count; number++) {
      if (processes[number] == null) {
        processes[number] = new CobeginProcess(number);
      }
      CobeginProcess process = processes[number];
      int base = free + number * part;
      process.begin(cobegin.entries[number], base, base + part - 1);
      process.constant = cobegin.values[number];
      process.inGuard = main.inGuard;
      alive.add(number);
      process.comparisons = watches.comparisonsOf(number);
    }
    main.hadEffect = true;
    isConcurrent = true;
    current = processes[0];
    admitAll();
  }

  /** Ends the running process; false if none of the others can run. */
  boolean end(Instruction also) {
    alive.remove(current.number);
    watches.dismiss(current.number);
    idleTurns = 0;
    if (alive.size() == 0) {
      main.next = also.target;
      reset();
      return true;
    }
    current = processes[alive.first()];
    return runAfter(ProcessSet.CAPACITY - 1);
  }

  /** Takes the turn from the running process, whose guards are false; false if none can run. */
  boolean waitAt(Instruction wait) {
    CobeginProcess process = current;
    assert alive.contains(process.number) : "an ended process waits";
    boolean isIdle = wait.guards == Guards.PURE;
    if (wait.guards == Guards.CALLING && !isStepped) {
      isIdle = process.restartGuard(process.frame + wait.a);
    } else {
      // A guard that has called this wait's procedure must not sleep on what it read before.
      process.hadEffect = true;
    }
    if (polls) {
      boolean isUnmoved = process.lastWait == wait && process.lastWaitFrame == process.frame;
      idleTurns = isIdle && isUnmoved ? idleTurns + 1 : 0;
    } else if (isIdle && !isStepped && !process.patience.lasts()) {
      watches.suspend(process.number);
      process.patience.noteSleep(circles);
    } else {
      process.comparisons.clear();
    }
    process.lastWaitFrame = process.frame;
    if (process.lastWait != wait) {
      process.lastWait = wait;
    }
    return runAfter(process.number);
  }

  /** Looks again for a process that can run, after all have been found waiting. */
  boolean resume() {
    idleTurns = 0;
    return runAfter(current.number);
  }

  private boolean runAfter(int number) {
    if (!probes.isEmpty()) {
      probes.rouseIn(watches);
    }

    int next = watches.nextAfter(number);
    if (next == ProcessSet.NONE || (polls && idleTurns >= alive.size())) {
      return false;
    }
    current = process(next);
    if (next <= number) {
      circles++;
      if (!isStepped && probes.isEmpty() && watches.settles()) {
        linkFollowers();
      }
    }
    current.patience.noteTurn(circles);
    return true;
  }

  private void linkFollowers() {
    ProcessState process = current;
    do {
      process.follower = process(watches.nextAfter(process.number));
      process = process.follower;
    } while (process != current);
  }

  /** Notes the end of a {@code when} statement. One that a guard has called is no progress. */
  void moved() {
    if (current.frame == current.lastWaitFrame) {
      current.lastWait = null;
    }
  }

  private void admitAll() {
    watches.admit(alive);
    idleTurns = 0;
  }

  void wakeAll() {
    watches.rouse(alive);
    idleTurns = 0;
  }

  /** Wakes the process whose own variables hold this word, since no guard watches those. */
  void wakeOwnerOf(int position) {
    if (isShared(position)) {
      return;
    }
    int first = processes[0].base;
    int part = (main.limit + 1 - first) / processCount();
    watches.rouse(Math.min((position - first) / Math.max(1, part), ProcessSet.CAPACITY - 1));
  }

  /** Whether a word is no running process's register, so that every change of it is noticed. */
  boolean isShared(int position) {
    return !isConcurrent || position < processes[0].base;
  }
}
