package edison.app.reference;

import edison.app.reference.Expression.Operator;
import edison.app.reference.Instruction.Op;
import edison.app.reference.State.Status;
import edison.app.reference.State.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The steps that a program can take. A step is one thing that another process could notice, such as
 * the reading of one word, with the arithmetic that follows it.
 */
final class Semantics {
  private static final int END_OF_INPUT = 25;

  /** References to channels start here, above every other value. */
  private static final int FIRST_CHANNEL = 100;

  /** What an instruction leads to if it fails. Any other leads to at least one state. */
  private static final List<State> FAILURE = List.of();

  private final Code code;
  private final boolean keepsOutput;

  /** The processes that advance in a step are the bits of a number. */
  record Step(State target, int advancing) {}

  Semantics(Code code, boolean keepsOutput) {
    this.code = code;
    this.keepsOutput = keepsOutput;
  }

  Instruction next(State state, int process) {
    return code.at(process, state.task(process).place());
  }

  boolean isAt(State state, int process, Op op) {
    return state.task(process).status() != Status.ABSENT && next(state, process).op() == op;
  }

  boolean isBlockedAt(State state, int process, Op op) {
    return state.task(process).status() == Status.BLOCKED && next(state, process).op() == op;
  }

  int[] processes(IntPredicate test) {
    int[] found = new int[code.processCount()];
    int count = 0;
    for (int process = 0; process < found.length; process++) {
      if (test.test(process)) {
        found[count++] = process;
      }
    }
    return Arrays.copyOf(found, count);
  }

  boolean canStep(State state, int process) {
    if (state.task(process).status() != Status.READY) {
      return false;
    }
    Instruction next = next(state, process);
    return switch (next.op()) {
      case ENTER -> state.holder() == State.NOBODY || state.holder() == process;
      case JOIN ->
          state.tasks().subList(next.a(), next.a() + next.b()).stream()
              .allMatch(Task.ABSENT::equals);
      default -> true;
    };
  }

  /** The ways in which a process that can step does so; none if it fails. */
  List<Step> steps(State state, int process) {
    Instruction next = next(state, process);
    boolean advances = next.op() == Op.END || (next.op() == Op.RETRY && next.isIdle());
    return perform(state, process).stream()
        .map(target -> settle(target, advances ? 1 << process : 0))
        .toList();
  }

  /** The clock wakes all who sleep. */
  Step tick(State state) {
    State woken = state;
    for (int sleeper : processes(process -> isBlockedAt(state, process, Op.SLEEP))) {
      woken = wake(woken, sleeper);
    }
    return settle(woken, 0);
  }

  /** The address of the common word that a process is about to use, or a negative number. */
  int addressInUse(State state, int process) {
    if (isAt(state, process, Op.LOAD)) {
      return state.task(process).operand(0);
    }
    return isAt(state, process, Op.STORE) ? state.task(process).operand(1) : Instruction.OWN;
  }

  /** Lets every process do what concerns nobody else. */
  private Step settle(State state, int advanced) {
    State settled = state;
    int advancing = advanced;
    for (int process = 0; process < code.processCount(); process++) {
      Task task = settled.task(process);
      while (task.status() == Status.READY && isPrivate(task, code.at(process, task.place()))) {
        Instruction next = code.at(process, task.place());
        advancing |= next.op() == Op.ADVANCE ? 1 << process : 0;
        task = compute(task, next);
      }
      settled = task.equals(settled.task(process)) ? settled : settled.with(process, task);
    }
    return new Step(settled, advancing);
  }

  private static boolean isPrivate(Task task, Instruction next) {
    return switch (next.op()) {
      case PUSH, POP, DUPLICATE, SWAP, APPLY, SAME, UNLESS, ADVANCE -> true;
      case JUMP -> next.a() > task.place();
      case ELEMENT -> task.operand(0) >= 0 && task.operand(0) < next.b();
      case LOAD -> task.operand(0) == Instruction.OWN;
      case STORE -> task.operand(1) == Instruction.OWN;
      default -> false;
    };
  }

  private static Task compute(Task task, Instruction next) {
    Task on = task.next();
    return switch (next.op()) {
      case PUSH -> on.push(next.a());
      case POP -> on.pop(1);
      case DUPLICATE -> on.push(task.operand(0));
      case SWAP -> on.pop(2).push(task.operand(0)).push(task.operand(1));
      case APPLY ->
          on.pop(2)
              .push(
                  Operator.ALL.get(next.a()).meaning.applyAsInt(task.operand(1), task.operand(0)));
      case SAME ->
          on.pop(4)
              .push(
                  task.operand(0) == task.operand(2) && task.operand(1) == task.operand(3) ? 1 : 0);
      case UNLESS -> (task.operand(0) == 0 ? task.at(next.a()) : on).pop(1);
      case ADVANCE -> on;
      case JUMP -> task.at(next.a());
      case ELEMENT -> on.pop(1).push(next.a() + task.operand(0));
      case LOAD -> on.pop(1).push(task.own());
      case STORE -> on.pop(2).owning(task.operand(0));
      default -> throw new AssertionError(next);
    };
  }

  private List<State> perform(State state, int process) {
    Task task = state.task(process);
    Task on = task.next();
    Instruction next = next(state, process);
    if (isPrivate(task, next)) {
      // Only the very first step finds a process that has not settled.
      return List.of(state);
    }
    return switch (next.op()) {
      case HALT, ELEMENT -> FAILURE;
      case JUMP -> List.of(state.with(process, task.at(next.a())));
      case LOAD -> List.of(state.with(process, on.pop(1).push(state.words().get(task.operand(0)))));
      case STORE ->
          List.of(state.with(process, on.pop(2)).withWord(task.operand(1), task.operand(0)));
      case CHOOSE ->
          IntStream.range(0, task.operand(0))
              .mapToObj(value -> state.with(process, on.pop(1).push(value)))
              .toList();
      case WRITE ->
          List.of(
              (keepsOutput ? state.afterWriting((char) ('a' + task.operand(0))) : state)
                  .with(process, on.pop(1)));
      case READ -> read(state, process);
      case FORK -> List.of(fork(state.with(process, on), next));
      case JOIN -> List.of(state.with(process, on));
      case END -> List.of(state.with(process, Task.ABSENT));
      case ENTER -> List.of(state.with(process, on).heldBy(process));
      case RETRY -> List.of(state.with(process, task.at(next.a())).heldBy(State.NOBODY));
      case LEAVE -> List.of(state.with(process, on).heldBy(State.NOBODY));
      case OPEN -> List.of(state.with(process, on.push(unusedChannel(state))));
      case SEND -> send(state, process);
      case RECEIVE, ALT -> receive(state, process);
      case CALL -> List.of(call(state, process, next.a()));
      case RETURN -> List.of(release(state.with(process, on), next.a()));
      case DELAY ->
          delayedIn(state, next).length > 0
              ? FAILURE
              : List.of(release(state.with(process, task.blocked()), next.a()));
      case CONTINUE -> List.of(resume(state.with(process, on), next));
      case EMPTY ->
          List.of(state.with(process, on.push(delayedIn(state, next).length == 0 ? 1 : 0)));
      case SLEEP -> List.of(state.with(process, task.blocked()));
      default -> throw new AssertionError(next);
    };
  }

  private static State wake(State state, int process) {
    return state.with(process, state.task(process).next());
  }

  private static State fork(State state, Instruction fork) {
    State forked = state;
    for (int child = fork.a(); child < fork.a() + fork.b(); child++) {
      forked = forked.with(child, Task.FRESH);
    }
    return forked;
  }

  /** The end of the input can be read once. */
  private List<State> read(State state, int process) {
    Task task = state.task(process);
    int count = state.charactersRead();
    if (count > Program.INPUT.length()) {
      return code.language() == Language.EDISON
          ? FAILURE
          : List.of(state.with(process, task.blocked()));
    }
    int character = count < Program.INPUT.length() ? Program.INPUT.charAt(count) : END_OF_INPUT;
    return List.of(state.afterReading().with(process, task.next().push(character)));
  }

  private static int unusedChannel(State state) {
    List<Integer> held = new ArrayList<>(state.words());
    state.tasks().forEach(task -> held.addAll(task.stack()));
    int channel = FIRST_CHANNEL;
    while (held.contains(channel)) {
      channel++;
    }
    return channel;
  }

  private boolean isUnopened(int channel) {
    return code.language() == Language.SUPERPASCAL && channel < FIRST_CHANNEL;
  }

  private List<State> send(State state, int sender) {
    int channel = state.task(sender).operand(1);
    if (isUnopened(channel) || sendersAt(state, channel).length > 0) {
      return FAILURE;
    }
    State arrived = state.with(sender, state.task(sender).blocked());
    int[] receivers = receiversAt(state, channel);
    if (receivers.length == 0) {
      return List.of(arrived);
    }
    Task receiver = state.task(receivers[0]);
    return isAt(state, receivers[0], Op.ALT)
        ? List.of(arrived.with(receivers[0], receiver.at(receiver.place())))
        : meetings(arrived, receivers[0]);
  }

  private List<State> receive(State state, int receiver) {
    List<State> meetings = meetings(state, receiver);
    if (!meetings.isEmpty()) {
      return meetings;
    }
    for (int channel : guardsOf(state, receiver)) {
      if (channel >= 0 && (isUnopened(channel) || receiversAt(state, channel).length > 0)) {
        return FAILURE;
      }
    }
    return List.of(state.with(receiver, state.task(receiver).blocked()));
  }

  /** What follows from each guard that the receiver may take now. */
  private List<State> meetings(State state, int receiver) {
    Task task = state.task(receiver);
    List<Integer> guards = guardsOf(state, receiver);
    List<State> meetings = new ArrayList<>();
    for (int guard = 0; guard < guards.size(); guard++) {
      Task taken = task.pop(guards.size()).at(task.place() + 1 + guard);
      if (guards.get(guard) == Instruction.READY) {
        meetings.add(state.with(receiver, taken.push(0)));
      }
      for (int sender : sendersAt(state, guards.get(guard))) {
        Task sending = state.task(sender);
        meetings.add(
            state
                .with(receiver, taken.push(sending.operand(0)))
                .with(sender, sending.pop(2).next()));
      }
    }
    boolean hasPriority = next(state, receiver).b() == 1;
    return hasPriority ? meetings.stream().limit(1).toList() : meetings;
  }

  private List<Integer> guardsOf(State state, int receiver) {
    List<Integer> stack = state.task(receiver).stack();
    return stack.subList(stack.size() - next(state, receiver).a(), stack.size());
  }

  private int[] sendersAt(State state, int channel) {
    return processes(p -> isBlockedAt(state, p, Op.SEND) && state.task(p).operand(1) == channel);
  }

  private int[] receiversAt(State state, int channel) {
    return processes(
        p ->
            (isBlockedAt(state, p, Op.RECEIVE) || isBlockedAt(state, p, Op.ALT))
                && guardsOf(state, p).contains(channel));
  }

  private static State call(State state, int process, int monitor) {
    List<Integer> line = state.doors().get(monitor);
    Task task = state.task(process);
    return state
        .withDoor(monitor, State.appended(line, process))
        .with(process, line.isEmpty() ? task.next() : task.blocked());
  }

  private static State release(State state, int monitor) {
    List<Integer> line = state.doors().get(monitor).stream().skip(1).toList();
    State left = state.withDoor(monitor, line);
    return line.isEmpty() ? left : wake(left, line.get(0));
  }

  private State resume(State state, Instruction queue) {
    int monitor = queue.a();
    int[] delayed = delayedIn(state, queue);
    return delayed.length == 0
        ? release(state, monitor)
        : wake(state, delayed[0])
            .withDoor(monitor, State.replaced(state.doors().get(monitor), 0, delayed[0]));
  }

  private int[] delayedIn(State state, Instruction queue) {
    return processes(
        p ->
            isBlockedAt(state, p, Op.DELAY)
                && next(state, p).a() == queue.a()
                && next(state, p).b() == queue.b());
  }
}
