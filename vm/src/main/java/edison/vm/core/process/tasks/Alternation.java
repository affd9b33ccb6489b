package edison.vm.core.process.tasks;

import edison.vm.code.WideOpcode;
import edison.vm.core.memory.Store;
import edison.vm.core.process.Meeting;
import edison.vm.core.process.tasks.Task.State;
import edison.vm.core.register.Instruction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Waiting for the first of several channels and times. */
final class Alternation {
  static final int CHANNEL = 0;
  static final int TIME = 1;
  static final int SKIP = 2;

  private static final int OPERAND = 1;
  private static final int TAG = 2;
  private static final int GUARD_WORDS = 3;

  static final int IN_ROTATION = -1;

  /** Which of the ready guards an alternation without priority is told to take. */
  int preferred = IN_ROTATION;

  /** The index of the guard that was taken last, among those that its task had enabled. */
  int taken;

  private final Store store;
  private final TaskScheduler tasks;
  private final Clock clock;
  private final TextInput input;

  Alternation(Store store, TaskScheduler tasks, Clock clock, TextInput input) {
    this.store = store;
    this.tasks = tasks;
    this.clock = clock;
    this.input = input;
  }

  void enable(Task task, int kind, int operand, int tag) {
    if (task.guardWords == task.guards.length) {
      task.guards = Arrays.copyOf(task.guards, 2 * task.guardWords + GUARD_WORDS);
    }
    task.guards[task.guardWords++] = kind;
    task.guards[task.guardWords++] = operand;
    task.guards[task.guardWords++] = tag;
  }

  /** Puts the tag of a ready guard at a position, or else makes the task wait for all of them. */
  void choose(Task task, Instruction alt, int result) {
    int count = task.guardWords / GUARD_WORDS;
    boolean hasPriority = alt.values[0] != 0;
    boolean rotates = !hasPriority && preferred == IN_ROTATION;
    int passed = hasPriority || rotates ? 0 : preferred % Math.max(1, readyGuards(task));
    for (int tried = 0; tried < count; tried++) {
      int guard = rotates ? (task.favoured + tried) % count : tried;
      if (isReady(task, guard * GUARD_WORDS) && passed-- == 0) {
        store.words[result] = task.guards[guard * GUARD_WORDS + TAG];
        task.favoured = rotates ? guard + 1 : task.favoured;
        task.guardWords = 0;
        taken = guard;
        return;
      }
    }
    await(task, alt);
  }

  int readyGuards(Task task) {
    int ready = 0;
    for (int guard = 0; guard < task.guardWords; guard += GUARD_WORDS) {
      ready += isReady(task, guard) ? 1 : 0;
    }
    return ready;
  }

  boolean awaitsKeyboard(Task task) {
    for (int guard = 0; guard < task.guardWords; guard += GUARD_WORDS) {
      if (task.guards[guard] == CHANNEL && task.guards[guard + OPERAND] == WideOpcode.KEYBOARD) {
        return true;
      }
    }
    return false;
  }

  private boolean isReady(Task task, int guard) {
    int operand = task.guards[guard + OPERAND];
    return switch (task.guards[guard]) {
      case CHANNEL -> operand == WideOpcode.KEYBOARD ? input.isReady() : hasSender(operand);
      case TIME -> clock.momentAfter(operand) <= clock.now;
      default -> true;
    };
  }

  private boolean hasSender(int channel) {
    int waiter = channel == WideOpcode.SCREEN ? 0 : store.words[store.positionOf(channel)];
    return waiter != 0 && tasks.named(waiter).state == State.SENDING;
  }

  private void await(Task task, Instruction alt) {
    long earliest = Long.MAX_VALUE;
    for (int guard = 0; guard < task.guardWords; guard += GUARD_WORDS) {
      int operand = task.guards[guard + OPERAND];
      if (task.guards[guard] == TIME) {
        earliest = Math.min(earliest, clock.momentAfter(operand));
      } else if (operand != WideOpcode.KEYBOARD) {
        int channel = store.positionOf(operand);
        if (store.words[channel] != 0 && store.words[channel] != task.reference()) {
          throw Channels.contention(alt, tasks.named(store.words[channel]));
        }
        store.words[channel] = task.reference();
      }
    }
    if (earliest < Long.MAX_VALUE) {
      clock.wakeAt(earliest, task);
    }
    if (awaitsKeyboard(task)) {
      input.readers.add(task);
    }
    task.state = State.CHOOSING;
  }

  /** Takes a choosing task off everything that it waits for, and lets it look again. */
  void wake(Task task) {
    for (int guard = 0; guard < task.guardWords; guard += GUARD_WORDS) {
      int operand = task.guards[guard + OPERAND];
      if (task.guards[guard] == CHANNEL && operand != WideOpcode.KEYBOARD) {
        store.words[store.positionOf(operand)] = 0;
      }
    }
    clock.forget(task);
    input.readers.remove(task);
    tasks.wake(task);
  }

  /** The addresses of the channels among a task's guards. */
  List<Integer> channelsOf(Task task) {
    List<Integer> channels = new ArrayList<>();
    for (int guard = 0; guard < task.guardWords; guard += GUARD_WORDS) {
      if (task.guards[guard] == CHANNEL) {
        channels.add(task.guards[guard + OPERAND]);
      }
    }
    return channels;
  }

  List<Meeting.Guard> guardsOf(Task task) {
    List<Meeting.Guard> guards = new ArrayList<>();
    for (int guard = 0; guard < task.guardWords; guard += GUARD_WORDS) {
      int operand = task.guards[guard + OPERAND];
      Meeting.Trigger trigger =
          switch (task.guards[guard]) {
            case CHANNEL ->
                operand == WideOpcode.KEYBOARD ? Meeting.Trigger.KEYBOARD : Meeting.Trigger.CHANNEL;
            case TIME -> Meeting.Trigger.TIME;
            default -> Meeting.Trigger.SKIP;
          };
      guards.add(new Meeting.Guard(trigger, store.positionOf(operand), isReady(task, guard)));
    }
    return guards;
  }
}
