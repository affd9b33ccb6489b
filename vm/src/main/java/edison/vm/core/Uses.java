package edison.vm.core;

import edison.vm.register.Instruction;
import edison.vm.register.Reach;

/** The bytes of the store that a task is about to use, when it rests at a READ or WRITE event. */
final class Uses {
  private final Store store;
  private final Stacks stacks;
  private final LoadedProgram program;

  Uses(Store store, Stacks stacks, LoadedProgram program) {
    this.store = store;
    this.stacks = stacks;
    this.program = program;
  }

  /** Whether the program ever uses less than a word. */
  boolean splitWords() {
    return program.code.instructions().stream().anyMatch(Uses::isOfBytes);
  }

  private static boolean isOfBytes(Instruction event) {
    return event.reach == Reach.BYTE || event.reach == Reach.BYTE_SLICE;
  }

  int firstByte(Task task) {
    int[] s = store.words;
    Instruction event = task.next;
    if (event.reach == Reach.PLACE) {
      return Integer.BYTES * Operations.place(s, task.frame, event);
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
