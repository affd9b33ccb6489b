package edison.vm.core.process.tasks;

import edison.vm.code.WideOpcode;
import edison.vm.core.memory.LoadedProgram;
import edison.vm.core.memory.Store;
import edison.vm.core.memory.Vectors;
import edison.vm.core.process.Access;
import edison.vm.core.register.Event;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import edison.vm.core.register.Reach;

/** The bytes of the store that a task is about to use, when it rests at a READ or WRITE event. */
final class Accesses {
  private final Store store;
  private final Stacks stacks;
  private final LoadedProgram program;

  /** 1 if the program ever uses less than a word. */
  private final int bytesInUnit;

  Accesses(Store store, Stacks stacks, LoadedProgram program) {
    this.store = store;
    this.stacks = stacks;
    this.program = program;
    bytesInUnit =
        program.code.instructions().stream().anyMatch(Accesses::isOfBytes) ? 1 : Integer.BYTES;
  }

  Access of(Task task) {
    return new Access(
        firstByte(task) / bytesInUnit,
        sharedBytes(task) / bytesInUnit,
        Integer.BYTES / bytesInUnit,
        task.next.event == Event.WRITE,
        task.next.reach == Reach.BYTE || (task.next.reach == Reach.PLACE && task.next.words == 1));
  }

  /**
   * Whether the task's next move uses no stack but its own and the program's, unless it waits or
   * wakes another.
   */
  boolean staysAtHand(Task task, Task initial) {
    int[] s = store.words;
    Instruction next = task.meeting();
    if (next.op == Op.EVENT) {
      return !next.event.isAccess()
          || (next.reach == Reach.PLACE
              && (sharedBytes(task) == 0 || stacks.holds(initial, next.place(s, task.frame))));
    }
    boolean isAtGate =
        next.wide == WideOpcode.ENTER
            || next.wide == WideOpcode.LEAVE
            || next.wide == WideOpcode.CONTINUE;
    return isAtGate && stacks.holds(initial, store.positionOf(s[task.frame + next.a]));
  }

  private static boolean isOfBytes(Instruction event) {
    return event.reach == Reach.BYTE || event.reach == Reach.BYTE_SLICE;
  }

  private int firstByte(Task task) {
    int[] s = store.words;
    Instruction event = task.next;
    if (event.reach == Reach.PLACE) {
      return Integer.BYTES * event.place(s, task.frame);
    }
    int vector = task.frame + event.b;
    int start = Vectors.startOf(s[vector], s[vector + 1], isOfBytes(event));
    return isOfBytes(event) ? start : Integer.BYTES * start;
  }

  /** None if no other task can be changing or using them. */
  int sharedBytes(Task task) {
    int position = firstByte(task) / Integer.BYTES;
    // Another task reaches this one's stack only while this one waits for it to end.
    boolean isPrivate = stacks.holds(task, position) || program.holds(2 * position);
    return isPrivate ? 0 : bytes(task);
  }

  private int bytes(Task task) {
    int[] s = store.words;
    int vector = task.frame + task.next.b;
    return switch (task.next.reach) {
      case PLACE -> Integer.BYTES * task.next.words;
      case BYTE -> s[vector + 1] >= 0 && s[vector + 1] < s[vector + 2] ? 1 : 0;
      case BYTE_SLICE -> s[vector + 2];
      case WORD_SLICE -> Integer.BYTES * s[vector + 2];
    };
  }
}
