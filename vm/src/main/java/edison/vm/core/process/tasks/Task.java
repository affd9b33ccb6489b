package edison.vm.core.process.tasks;

import edison.vm.core.process.ProcessState;
import edison.vm.core.register.Event;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;

/**
 * A process that runs a procedure on a stack of its own. While it waits, it stands at the
 * instruction that made it wait.
 */
final class Task extends ProcessState {
  /** What a task is doing. */
  enum State {
    /** It runs, or could. */
    READY,
    SENDING,
    RECEIVING,
    /** It waits for one of its guards. */
    CHOOSING,
    SLEEPING,
    READING,
    AT_DOOR,
    DELAYED,
    JOINING,
    SUSPENDED,
    ENDED
  }

  private static final int[] NO_GUARDS = {};

  State state = State.ENDED;

  /** Null in the program itself. */
  Task parent;

  /** Its place among the tasks that its parent has started since it last joined them, from 1. */
  int serial;

  /** In a search: its number among the {@link Lineages}. */
  int lineage;

  /** In a search: the code of the first task that it has started since it last joined them. */
  int firstChild;

  int started;
  int runningChildren;

  /** The first word that it does not need, as of the last instruction that could make it wait. */
  int top;

  /** Where its message lies or is to go, how long that is, and of what type. */
  int messageStart;

  int messageLength;
  int messageType;

  /** The kind, operand and tag of each guard that it has enabled. */
  int[] guards = NO_GUARDS;

  int guardWords;

  /** The guard that an alternation without priority tries first. */
  int favoured;

  long wakeTime;

  /** The task behind it at a monitor's door; those there form a ring. */
  Task behind;

  /** Once it has ended: the words of the stack that it has kept for the next task of its number. */
  int keptWords;

  /** Its successor in a {@link LinkedQueue}. */
  Task nextInQueue;

  Task(int number) {
    super(number);
  }

  @Override
  public int top() {
    return switch (next.op) {
      case EVENT, GO, ADVANCE -> frame + next.a;
      case WIDE -> frame + next.b;
      default -> top;
    };
  }

  @Override
  public int label() {
    return number & 0xFFFF;
  }

  /** The instruction that its event announces, or else the one at which it stands. */
  Instruction meeting() {
    return next.op == Op.EVENT && next.event == Event.MEETING ? next.next : next;
  }

  /** How a word of the store names it; 0 names no task. */
  int reference() {
    return number + 1;
  }

  /** Its serial number behind those of its ancestors, such as 2.1; empty for the program. */
  String path() {
    StringBuilder path = new StringBuilder();
    for (Task task = this; task.parent != null; task = task.parent) {
      if (path.length() > 24) {
        return "..." + path;
      }
      path.insert(0, task == this ? "" : ".").insert(0, task.serial);
    }
    return path.toString();
  }
}
