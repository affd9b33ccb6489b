package edison.vm.core.process.tasks;

import edison.vm.Stop;
import edison.vm.code.Header;
import edison.vm.core.memory.LoadedProgram;
import edison.vm.core.process.Activation;
import edison.vm.core.process.Activity;
import edison.vm.core.process.Meeting;
import edison.vm.core.process.ProcessState;
import edison.vm.core.process.ProcessTable;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The tasks by their numbers, which they keep for as long as they live. */
final class TaskTable implements ProcessTable {
  private static final int MOST_OUTER_CALLS = 200;

  private final LoadedProgram program;
  private final TaskScheduler tasks;
  private final Stacks stacks;
  private final Meetings meetings;

  /** Where a standstill is the end, nobody waits for the tasks that it has started. */
  private final boolean parentsWait;

  TaskTable(LoadedProgram program, TaskScheduler tasks, Stacks stacks, Meetings meetings) {
    this.meetings = meetings;
    this.program = program;
    this.tasks = tasks;
    this.stacks = stacks;
    parentsWait = program.verified.architecture().header().standstill() != Header.Standstill.END;
  }

  @Override
  public int count() {
    return tasks.alive.length();
  }

  @Override
  public int aliveCount() {
    return tasks.alive.size();
  }

  @Override
  public boolean isAlive(int process) {
    return tasks.alive.contains(process);
  }

  @Override
  public boolean isBlocked(int process) {
    return isAlive(process) && process(process).state != Task.State.READY;
  }

  @Override
  public Activity activity(int process) {
    return switch (isAlive(process) ? process(process).state : Task.State.ENDED) {
      case READY -> Activity.READY;
      case SLEEPING -> Activity.SLEEPING;
      case JOINING -> Activity.JOINING;
      case ENDED -> Activity.ENDED;
      case SUSPENDED -> isAtEndOfProgram(process(process)) ? Activity.ENDED : Activity.OUT_OF_INPUT;
      default -> Activity.BLOCKED;
    };
  }

  /** The program suspends itself there, so that its variables outlast it. */
  private static boolean isAtEndOfProgram(Task task) {
    Instruction following = task.next.next;
    return (following.op == Op.EVENT ? following.next : following).op == Op.LEAVE_PROGRAM;
  }

  @Override
  public Task process(int number) {
    return tasks.all.get(number);
  }

  @Override
  public Task initial() {
    return process(0);
  }

  @Override
  public String name(int process) {
    return process(process).path();
  }

  @Override
  public Activation innermost(int number) {
    return new Activation(program.positionOf(process(number).next), 2 * process(number).frame);
  }

  @Override
  public List<Activation> calls(ProcessState process, Instruction at) {
    Task task = process(process.number);
    List<Activation> calls = stacks.calls(task, at);
    int most = calls.size() + MOST_OUTER_CALLS;
    Task outer = parentsWait ? task.parent : null;
    for (; outer != null && calls.size() < most; outer = outer.parent) {
      calls.addAll(stacks.calls(outer, outer.next));
    }
    return calls;
  }

  @Override
  public List<Activation> ownCalls(int number) {
    return stacks.calls(process(number), process(number).next);
  }

  @Override
  public List<Stop.Waiter> waiters() {
    List<Stop.Waiter> waiters = new ArrayList<>();
    for (Task task : tasks.living()) {
      if (task.state != Task.State.JOINING && task.state != Task.State.SUSPENDED) {
        waiters.add(new Stop.Waiter(task.path(), Activation.positions(ownCalls(task.number))));
      }
    }
    return waiters;
  }

  @Override
  public Optional<Meeting> meeting(int process) {
    return meetings.of(process(process));
  }
}
