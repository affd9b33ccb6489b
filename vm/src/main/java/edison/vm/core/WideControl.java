package edison.vm.core;

import edison.vm.Failure.Reason;
import edison.vm.Stop;
import edison.vm.code.WideOpcode;
import edison.vm.core.Task.State;
import edison.vm.device.Terminal;
import edison.vm.register.Instruction;
import edison.vm.register.Op;
import edison.vm.register.Style;
import edison.vm.steering.Activation;
import java.util.ArrayList;
import java.util.List;

/** The wide instructions outside the dispatch loop, and what happens when a task must wait. */
final class WideControl {
  private static final int MOST_OUTER_CALLS = 200;

  final Heap heap;
  final Stacks stacks;
  final Tasks tasks;
  final Clock clock = new Clock();
  final TextInput input;
  final Alternation alternation;

  /** Counts the instructions that have come here, any of which may change any task. */
  long performed;

  private final Store store;
  private final LoadedProgram program;
  private final boolean isSteered;
  private final boolean isRetired;
  private final CodeTable table;
  private final Terminal terminal;
  private final Computations computations;
  private final TextOutput output;
  private final Channels channels;
  private final Monitors monitors;

  /** Whether computation takes time: only where a program can tell milliseconds. */
  private final boolean clockCreeps;

  /** Takes over the program that has just been laid out in the store. */
  WideControl(Parts parts, Capacity capacity, Terminal terminal) {
    this.store = parts.store;
    this.program = parts.programs.oldest();
    this.isSteered = parts.style == Style.OBSERVED;
    this.table = parts.programs.table;
    this.terminal = terminal;
    heap = new Heap(store, capacity.storeWords());
    stacks = new Stacks(parts, heap, capacity.stackWords());
    tasks = new Tasks(parts.scheduler, stacks, capacity.processes(), isSteered);
    input = new TextInput(store, terminal);
    output = new TextOutput(terminal);
    computations = new Computations(store);
    alternation = new Alternation(store, tasks, clock, input);
    channels = new Channels(store, tasks, alternation, input, terminal);
    monitors = new Monitors(store, tasks);
    isRetired = uses(WideOpcode.SUSPEND);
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

  Turn execute(Instruction i) {
    Task task = tasks.current();
    int[] s = store.words;
    task.next = i;
    performed++;
    if (i.op == Op.WIDE) {
      if (i.wide == WideOpcode.STOP) {
        return Turn.ENDED;
      }
      if (isSteered && alternation.awaitsKeyboard(task) && !input.isReady()) {
        return Turn.NEEDS_KEY;
      }
      task.top = task.frame + i.c;
      perform(task, i, task.frame + i.a);
      if (task.state != State.READY) {
        return runAnother();
      }
      task.next = i.next;
      if (i.wide == WideOpcode.FORK && !isSteered) {
        tasks.giveWayToChildren();
      }
    } else if (i.op == Op.GROW_STACK) {
      stacks.grow(task, i);
    } else if (i.op == Op.SHRINK_STACK) {
      stacks.shrink(task);
    } else {
      tasks.end(task);
      return runAnother();
    }
    // The dispatch loop holds the store's array, so it must start afresh when that has grown.
    return s == store.words ? Turn.GOES_ON : Turn.SLICE_ENDS;
  }

  /** The operands lie from position {@code p} on, and a result takes their place. */
  private void perform(Task task, Instruction i, int p) {
    int[] s = store.words;
    switch (i.wide) {
      case SEND -> channels.communicate(task, State.SENDING, i, p);
      case RECEIVE -> channels.communicate(task, State.RECEIVING, i, p);
      case SENDSLICE -> channels.communicateSlice(task, State.SENDING, i, p);
      case RECEIVESLICE -> channels.communicateSlice(task, State.RECEIVING, i, p);
      case OPEN -> {
        int channel = heap.newChannel(i);
        store.words[p] = store.addressOf(channel);
      }
      case ENABLE -> alternation.enable(task, Alternation.CHANNEL, s[p], s[p + 1]);
      case ENABLEAFTER -> alternation.enable(task, Alternation.TIME, s[p], s[p + 1]);
      case ENABLESKIP -> alternation.enable(task, Alternation.SKIP, 0, s[p]);
      case ALT -> {
        readClock();
        alternation.choose(task, i, p);
      }

      case FORK -> tasks.fork(task, table.procedureAt(s[p + i.words + 1]), p, i);
      case JOIN -> join(task);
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
      default -> computations.execute(i, p);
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

  /** When no task is ready, input comes before time: the clock stands still while a user types. */
  private Turn runAnother() {
    if (isSteered) {
      // A steered run must not depend on when a key comes, so all wait for it.
      return input.readers.isEmpty() ? Turn.PAUSED : keepWaitingForKey();
    }
    if (tasks.runNext()) {
      return Turn.GOES_ON;
    }
    if (!input.readers.isEmpty()) {
      wakeReaders();
      tasks.runNext();
      return hasInput() ? Turn.GOES_ON : Turn.NEEDS_KEY;
    }
    if (passTime()) {
      tasks.runNext();
      return Turn.SLICE_ENDS;
    }
    return isRetired() ? Turn.ENDED : Turn.ALL_WAIT;
  }

  private Turn keepWaitingForKey() {
    input.readers.remove(0).state = State.READY;
    return Turn.NEEDS_KEY;
  }

  /** Moves the clock on to the first sleeper's time; false if no task sleeps. */
  boolean passTime() {
    if (clock.sleepers.isEmpty()) {
      return false;
    }
    clock.now = Math.max(clock.now, clock.sleepers.first().wakeTime);
    wakeSleepers();
    return true;
  }

  /** The calls of a task, then those of its nearest ancestors if they wait for it. */
  List<Activation> calls(Task task, Instruction at) {
    List<Activation> calls = stacks.calls(task, at);
    int most = calls.size() + MOST_OUTER_CALLS;
    Task outer = isRetired ? null : task.parent;
    for (; outer != null && calls.size() < most; outer = outer.parent) {
      calls.addAll(stacks.calls(outer, outer.next));
    }
    return calls;
  }

  /** The tasks in a deadlock, without those that merely wait for their children. */
  List<Stop.Waiter> waiters() {
    List<Stop.Waiter> waiters = new ArrayList<>();
    for (Task task : tasks.living()) {
      if (task.state != State.JOINING && task.state != State.SUSPENDED) {
        List<Activation> calls = stacks.calls(task, task.next);
        waiters.add(
            new Stop.Waiter(task.path(), calls.stream().map(Activation::position).toList()));
      }
    }
    return waiters;
  }

  /** A failure under the name that the program's language has for it. */
  Reason reasonOf(Fault fault) {
    if (fault.reason != Reason.RANGE_LIMIT) {
      return fault.reason;
    }
    boolean tellsOverflow = store.architecture.integerBits() == Short.SIZE;
    return fault.isArithmetic && tellsOverflow ? Reason.OVERFLOW_ERROR : Reason.RANGE_ERROR;
  }

  /** Whether a standstill is a normal end. */
  boolean isRetired() {
    return isRetired;
  }

  /** Keeps the scheduling fair; called after every fixed number of instructions. */
  Turn endTimeSlice() {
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
    return awaitsKey ? Turn.NEEDS_KEY : Turn.GOES_ON;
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

  private void wakeSleepers() {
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
