package edison.vm.core.process.tasks;

import edison.vm.Failure.Reason;
import edison.vm.code.Header;
import edison.vm.code.WideOpcode;
import edison.vm.core.memory.CodeTable;
import edison.vm.core.memory.Fault;
import edison.vm.core.memory.Heap;
import edison.vm.core.memory.LoadedProgram;
import edison.vm.core.memory.Memory;
import edison.vm.core.memory.Store;
import edison.vm.core.process.Capacity;
import edison.vm.core.process.Changes;
import edison.vm.core.process.Lineages;
import edison.vm.core.process.ProcessModel;
import edison.vm.core.process.ProcessState;
import edison.vm.core.process.ProcessTable;
import edison.vm.core.process.ProgramEntry;
import edison.vm.core.process.Reduction;
import edison.vm.core.process.RunStatus;
import edison.vm.core.process.Stepping;
import edison.vm.core.process.Turns;
import edison.vm.core.process.tasks.Task.State;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import edison.vm.device.Terminal;

/** The process model of Edison's siblings, and the instructions by which tasks meet. */
public final class TaskModel implements ProcessModel {

  final Stacks stacks;
  final TaskScheduler tasks;
  final Clock clock = new Clock();
  final TextInput input;
  final Alternation alternation;

  /** Whether a search has taken it over. */
  boolean isSearched;

  private final Store store;
  private final Heap heap;
  private final LoadedProgram program;
  private final boolean isStepped;
  private final TaskTable taskTable;
  private final CodeTable table;
  private final Terminal terminal;

  private final TextOutput output;
  private final Channels channels;
  private final Monitors monitors;

  /** Whether computation takes time: only where a program can tell milliseconds. */
  private final boolean clockCreeps;

  /** Takes over the program that has just been laid out in the store. */
  public TaskModel(Memory memory, ProgramEntry entry, Capacity capacity, Terminal terminal) {
    this.store = memory.store;
    this.program = memory.programs.oldest();
    this.isStepped = memory.programs.style().isObserved();
    this.table = memory.programs.table;
    this.terminal = terminal;
    heap = new Heap(store, capacity.storeWords());
    Allocator allocator =
        isStepped ? new Allocator.FirstFree(heap) : new RecyclingAllocator(store, heap);
    stacks = new Stacks(memory, allocator, capacity.stackWords());
    tasks = new TaskScheduler(entry, stacks, capacity.processes(), isStepped);
    input = new TextInput(store, terminal);
    output = new TextOutput(terminal);

    alternation = new Alternation(store, tasks, clock, input);
    channels = new Channels(store, tasks, alternation, input, terminal);
    monitors = new Monitors(store, tasks);
    taskTable =
        new TaskTable(program, tasks, stacks, new Meetings(store, tasks, alternation, monitors));
    clockCreeps = uses(WideOpcode.NOW) || uses(WideOpcode.AFTER) || uses(WideOpcode.ENABLEAFTER);
  }

  boolean uses(WideOpcode opcode) {
    for (Instruction instruction : program.code.instructions()) {
      if (instruction.wide == opcode) {
        return true;
      }
    }
    return false;
  }

  @Override
  public ProcessState running() {
    return tasks.current();
  }

  @Override
  public void noteRunning(ProcessState process) {
    throw new IllegalStateException("a task has no follower");
  }

  @Override
  public int commonFrame() {
    return tasks.current().frame;
  }

  @Override
  public RunStatus handOver(Instruction i) {
    Task task = tasks.current();
    if (i.op == Op.END_TASK) {
      return end(task);
    } else if (i.op == Op.FORK) {
      return forkAll(task, i);
    } else if (i.op == Op.WIDE) {
      return execute(i);
    }
    int[] s = store.words;
    int channel = s[task.frame + i.b];
    if (i.op == Op.SEND) {
      channels.communicate(task, State.SENDING, i, channel, task.frame + i.a, i.k);
    } else {
      channels.communicate(task, State.RECEIVING, i, channel, i.place(s, task.frame), i.k);
    }
    if (task.state != State.READY) {
      return runAnother();
    }
    task.next = i.next;
    return i.next.op == Op.END_TASK ? end(task) : RunStatus.GOES_ON;
  }

  private RunStatus end(Task task) {
    tasks.end(task);
    return runAnother();
  }

  /** Carries out a row of forks, as a parallel statement has. */
  private RunStatus forkAll(Task parent, Instruction first) {
    int[] s = store.words;
    Instruction i = first;
    do {
      int outer = store.addressOf(i.place(s, parent.frame));
      tasks.fork(parent, i.target, parent.frame + i.a, outer, i);
      i = i.next;
    } while (i.op == Op.FORK && s == store.words && !tasks.hasManyNewborn());
    parent.next = i;
    if (i.wide == WideOpcode.JOIN && s == store.words) {
      join(parent);
      return runAnother();
    }
    tasks.giveWayToChildren();
    return statusAfterUsing(s);
  }

  private boolean mustWaitForKey(Task task) {
    return isStepped && alternation.awaitsKeyboard(task) && !input.isReady();
  }

  /** The dispatch loop holds the store's array, so it must start afresh when that has grown. */
  private RunStatus statusAfterUsing(int[] s) {
    return s == store.words ? RunStatus.GOES_ON : RunStatus.SLICE_ENDS;
  }

  @Override
  public RunStatus execute(Instruction i) {
    Task task = tasks.current();
    int[] s = store.words;
    switch (i.op) {
      case WIDE -> {
        if (i.wide == WideOpcode.STOP) {
          return RunStatus.ENDED;
        }
        if (mustWaitForKey(task)) {
          return RunStatus.NEEDS_KEY;
        }
        task.top = task.frame + i.c;
        perform(task, i, task.frame + i.a);
        if (task.state != State.READY) {
          return runAnother();
        }
        task.next = i.next;
      }
      case GROW_STACK -> stacks.grow(task, i);
      case SHRINK_STACK -> stacks.shrink(task);
      case LEAVE_PROGRAM -> {
        return RunStatus.ENDED;
      }
      default -> throw new IllegalStateException(i.op + " is no instruction of a task");
    }
    return statusAfterUsing(s);
  }

  /** The operands lie from position {@code p} on, and a result takes their place. */
  private void perform(Task task, Instruction i, int p) {
    int[] s = store.words;
    switch (i.wide) {
      case FORK -> tasks.fork(task, table.procedureAt(s[p + i.words + 1]), p, s[p + i.words], i);
      case JOIN -> join(task);
      case SEND -> channels.communicate(task, State.SENDING, i, s[p], p + 1, i.values[1]);
      case RECEIVE -> channels.communicate(task, State.RECEIVING, i, s[p], p, i.values[1]);
      case SENDSLICE -> channels.communicateSlice(task, State.SENDING, i, p);
      case RECEIVESLICE -> channels.communicateSlice(task, State.RECEIVING, i, p);
      case OPEN -> {
        int channel = stacks.allocator.channel(task, i);
        store.words[p] = store.addressOf(channel);
      }
      case ENABLE -> alternation.enable(task, Alternation.CHANNEL, s[p], s[p + 1]);
      case ENABLEAFTER -> alternation.enable(task, Alternation.TIME, s[p], s[p + 1]);
      case ENABLESKIP -> alternation.enable(task, Alternation.SKIP, 0, s[p]);
      case ALT -> {
        readClock();
        alternation.choose(task, i, p);
      }

      case SERIAL -> s[p] = task.serial;
      case SUSPEND -> task.state = State.SUSPENDED;

      case NOW -> s[p] = readClock();
      case AFTER -> sleepUntil(task, clock.momentAfter(s[p]));
      case SECONDS -> s[p] = (int) (clock.now / Clock.SECOND);
      case TICK -> sleepUntil(task, clock.nextSecond());

      case ENTER -> monitors.enter(task, store.positionOf(s[p]));
      case LEAVE -> monitors.leave(store.positionOf(s[p]));
      case DELAY -> monitors.delay(task, store.positionOf(s[p]), store.positionOf(s[p + 1]), i);
      case CONTINUE -> monitors.resume(store.positionOf(s[p]), store.positionOf(s[p + 1]));

      case GET, PEEK, READINTEGER, READREAL, READCHAR, READLINE, ENDOFLINE ->
          input.execute(task, i, p);
      case PUT, WRITEINTEGER, WRITECHAR, WRITETEXT, WRITEFLOATING, WRITEFIXED ->
          output.execute(s, p, i);
      default -> throw new IllegalStateException(i.wide + " concerns no other task");
    }
  }

  private static void join(Task task) {
    if (task.runningChildren > 0) {
      task.state = State.JOINING;
    } else {
      task.started = 0;
    }
  }

  private void sleepUntil(Task task, long moment) {
    if (moment > clock.now) {
      clock.wakeAt(moment, task);
      task.state = State.SLEEPING;
    }
  }

  private int readClock() {
    int time = clockCreeps ? clock.read() : 0;
    wakeSleepers();
    return time;
  }

  private RunStatus runAnother() {
    if (isStepped) {
      // A stepped run must not depend on when a key comes, so all wait for it.
      return input.readers.isEmpty() ? RunStatus.PAUSED : keepWaitingForKey();
    }
    // A task whose last act was a message has only to end.
    while (tasks.runNext()) {
      if (tasks.current().next.op != Op.END_TASK) {
        return RunStatus.GOES_ON;
      }
      tasks.end(tasks.current());
    }
    return whenNoneIsReady();
  }

  /** Input comes before time: the clock stands still while a user types. */
  private RunStatus whenNoneIsReady() {
    if (!input.readers.isEmpty()) {
      wakeReaders();
      tasks.runNext();
      return hasInput() ? RunStatus.GOES_ON : RunStatus.NEEDS_KEY;
    }
    if (passTime()) {
      tasks.runNext();
      return RunStatus.SLICE_ENDS;
    }
    return RunStatus.ALL_WAIT;
  }

  private RunStatus keepWaitingForKey() {
    input.readers.remove(0).state = State.READY;
    return RunStatus.NEEDS_KEY;
  }

  /** Moves the clock on to the first sleeper's time; false if no task sleeps. */
  private boolean passTime() {
    if (clock.sleepers.isEmpty()) {
      return false;
    }
    clock.now = Math.max(clock.now, clock.sleepers.first().wakeTime);
    wakeSleepers();
    return true;
  }

  @Override
  public Reason reasonOf(Fault fault) {
    if (fault.reason != Reason.RANGE_LIMIT) {
      return fault.reason;
    }
    boolean tellsOverflow = store.architecture.header().integers() == Header.Integers.CHECKED_16;
    return fault.isArithmetic && tellsOverflow ? Reason.OVERFLOW_ERROR : Reason.RANGE_ERROR;
  }

  /** Nothing but a task can wake a task. */
  @Override
  public boolean resume() {
    return false;
  }

  @Override
  public boolean awaitsHost() {
    return false;
  }

  @Override
  public void noteDeposit() {}

  @Override
  public long seconds() {
    return clock.now / Clock.SECOND;
  }

  @Override
  public ProcessTable table() {
    return taskTable;
  }

  @Override
  public Stepping stepping(Changes changes) {
    TaskSaver saver = new TaskSaver(store, this);
    Accesses accesses = new Accesses(store, stacks, program);
    TaskTurns turns = new TaskTurns(this, saver, accesses, changes);
    return new Stepping(turns, saver, new TaskTime(this, saver, changes));
  }

  @Override
  public Reduction reduction(Turns turns, Lineages lineages, boolean waitingMatters) {
    isSearched = true;
    stacks.allocator = new LineageAllocator(store, heap, this, lineages);
    return new TaskReduction(store, this, turns, waitingMatters);
  }

  boolean readsMilliseconds() {
    return clockCreeps;
  }

  /** Keeps the scheduling fair. */
  @Override
  public RunStatus endTimeSlice() {
    if (clockCreeps) {
      clock.now++;
      wakeSleepers();
    }
    // The end of a file or a pipe shows only to one who waits for it.
    boolean awaitsKey = input.hasMissed && !terminal.isLive() && !hasInput();
    input.hasMissed = false;
    if (!input.readers.isEmpty() && (awaitsKey || hasInput())) {
      wakeReaders();
    }
    tasks.rotate();
    return awaitsKey ? RunStatus.NEEDS_KEY : RunStatus.GOES_ON;
  }

  private boolean hasInput() {
    return terminal.hasKey() || terminal.isExhausted();
  }

  private void wakeReaders() {
    while (!input.readers.isEmpty()) {
      Task reader = input.readers.remove(0);
      if (reader.state == State.CHOOSING) {
        alternation.wake(reader);
      } else {
        tasks.wake(reader);
      }
    }
  }

  void wakeSleepers() {
    while (clock.hasDueSleeper()) {
      Task sleeper = clock.sleepers.first();
      if (sleeper.state == State.CHOOSING) {
        alternation.wake(sleeper);
      } else {
        clock.forget(sleeper);
        tasks.release(sleeper);
      }
    }
  }
}
