package edison.vm.core;

import edison.vm.code.Body;
import edison.vm.code.WideOpcode;
import edison.vm.core.Task.State;
import edison.vm.register.Instruction;
import edison.vm.steering.Tape;
import edison.vm.steering.Words;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Saves and restores a wide machine. Part 0 is what belongs to no task, and each further part is a
 * task with the words of its stack that it still needs.
 */
final class WideState {
  private static final List<State> STATES = List.of(State.values());

  /** The words that hold whoever waits at the wrong end of the keyboard or the screen. */
  private static final int DEVICE_WORDS = WideOpcode.SCREEN / 2 + 1;

  private final Store store;
  private final WideControl control;
  private final Tasks tasks;
  private final Tape tape;
  private final List<Instruction> instructions;
  private final IdentityHashMap<Instruction, Integer> numbers = new IdentityHashMap<>();
  private final BitSet changed = new BitSet();
  private boolean allChanged = true;

  /** The queues follow from the tasks' states, and are made again when they are next needed. */
  private boolean queuesAreStale;

  WideState(Parts parts, WideControl control, Tape tape) {
    this.store = parts.store;
    this.control = control;
    this.tasks = control.tasks;
    this.tape = tape;
    instructions = parts.programs.oldest().code.instructions();
    for (Instruction instruction : instructions) {
      numbers.put(instruction, numbers.size());
    }
  }

  /** The first word that a resting task does not need. */
  static int topOf(Task task) {
    return switch (task.next.op) {
      case EVENT, GO -> task.frame + task.next.a;
      case WIDE -> task.frame + task.next.b;
      default -> task.top;
    };
  }

  void save(int part, Words into) {
    if (part == 0) {
      saveCommon(into);
    } else if (tasks.alive.get(part - 1)) {
      saveRegisters(tasks.all.get(part - 1), into);
      saveStack(tasks.all.get(part - 1), into);
    }
  }

  void restore(int part, Words from) {
    if (!queuesAreStale) {
      control.clock.sleepers.clear();
      queuesAreStale = true;
    }
    if (part == 0) {
      restoreCommon(from);
    } else if (tasks.alive.get(part - 1)) {
      restoreRegisters(tasks.all.get(part - 1), from);
      restoreStack(from);
    }
  }

  private void saveCommon(Words into) {
    into.add(tasks.alive.cardinality());
    for (int task = tasks.alive.nextSetBit(0); task >= 0; task = tasks.alive.nextSetBit(task + 1)) {
      into.add(task);
    }
    into.addLong(control.clock.now);
    into.add(control.clock.readings);
    into.add(tape.keysTaken());
    int[] unread = control.input.bytes.unread();
    into.add(unread.length);
    into.addAll(unread, 0, unread.length);
    into.addAll(store.words, 0, DEVICE_WORDS);
    control.heap.save(into);
  }

  private void restoreCommon(Words from) {
    tasks.alive.clear();
    for (int count = from.take(); count > 0; count--) {
      tasks.alive.set(from.take());
    }
    control.clock.now = from.takeLong();
    control.clock.readings = from.take();
    tape.rewindKeys(from.take());
    int[] unread = new int[from.take()];
    from.takeAll(unread, 0, unread.length);
    control.input.bytes.setUnread(unread);
    from.takeAll(store.words, 0, DEVICE_WORDS);
    control.heap.restore(from);
  }

  private void saveRegisters(Task task, Words into) {
    into.add(STATES.indexOf(task.state));
    // Only a task that has failed can stand anywhere else, and it never goes on.
    into.add(numbers.getOrDefault(task.next, 0));
    into.add(task.frame);
    into.add(task.base);
    into.add(task.limit);
    into.add(topOf(task));
    into.add(task.parent == null ? 0 : task.parent.reference());
    into.add(task.behind == null ? 0 : task.behind.reference());
    into.add(task.serial);
    into.add(task.started);
    into.add(task.runningChildren);
    into.addLong(task.wakeTime);
    into.add(task.favoured);
    into.add(task.guardWords);
    into.addAll(task.guards, 0, task.guardWords);
    if (isCommunicating(task)) {
      into.add(task.messageStart);
      into.add(task.messageLength);
      into.add(task.messageType);
    }
  }

  private void restoreRegisters(Task task, Words from) {
    task.state = STATES.get(from.take());
    task.next = instructions.get(from.take());
    task.frame = from.take();
    task.base = from.take();
    task.limit = from.take();
    task.top = from.take();
    task.parent = taskOrNull(from.take());
    task.behind = taskOrNull(from.take());
    task.serial = from.take();
    task.started = from.take();
    task.runningChildren = from.take();
    task.wakeTime = from.takeLong();
    task.favoured = from.take();
    task.guardWords = from.take();
    if (task.guards.length < task.guardWords) {
      task.guards = new int[task.guardWords];
    }
    from.takeAll(task.guards, 0, task.guardWords);
    if (isCommunicating(task)) {
      task.messageStart = from.take();
      task.messageLength = from.take();
      task.messageType = from.take();
    }
  }

  private static boolean isCommunicating(Task task) {
    return task.state == State.SENDING || task.state == State.RECEIVING;
  }

  private Task taskOrNull(int reference) {
    return reference == 0 ? null : tasks.named(reference);
  }

  /** Each segment is given by its start, its length and its words; a start of 0 ends the list. */
  private void saveStack(Task task, Words into) {
    int[] s = store.words;
    int end = topOf(task);
    for (int base = task.base; end > base; base = s[base + Stacks.OLD_BASE]) {
      into.add(base);
      into.add(end - base);
      into.addAll(s, base, end - base);
      if (!control.stacks.hasSegmentBelow(base)) {
        break;
      }
      end = s[base + Stacks.OLD_FRAME] + Body.LINK_WORDS;
    }
    into.add(0);
  }

  private void restoreStack(Words from) {
    for (int base = from.take(); base != 0; base = from.take()) {
      from.takeAll(store.words, base, from.take());
    }
  }

  /** Makes the machine fit to run after a state has been restored. */
  void settle() {
    if (queuesAreStale) {
      queuesAreStale = false;
      tasks.requeue();
      for (Task task : tasks.all) {
        if (task.state != State.ENDED && task.wakeTime != 0) {
          control.clock.sleepers.add(task);
        }
      }
    }
  }

  void noteChanged(Task task) {
    changed.set(task.number + 1);
  }

  void noteAllChanged() {
    allChanged = true;
  }

  boolean mayHaveChanged(int part) {
    return allChanged || changed.get(part);
  }

  void forgetChanges() {
    allChanged = false;
    changed.clear();
  }
}
