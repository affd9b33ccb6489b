package edison.vm.core.process;

import edison.vm.Stop;
import edison.vm.core.register.Instruction;
import java.util.List;
import java.util.Optional;

/** The processes of a run, to look at. They have numbers below {@link #count}. */
public interface ProcessTable {
  /** Stands for no process. */
  int NONE = -1;

  int count();

  int aliveCount();

  boolean isAlive(int process);

  /**
   * Whether it waits for a partner or a time. A false guard does not count: that is tried again.
   */
  boolean isBlocked(int process);

  Activity activity(int process);

  ProcessState process(int number);

  /** The process that is the program itself, which may be waiting for those that it has started. */
  ProcessState initial();

  /** As in {@link Stop.Waiter#process}. */
  String name(int process);

  /** Where it stands. */
  Activation innermost(int process);

  /** The calls of a process that stands at an instruction, then those around the process. */
  List<Activation> calls(ProcessState process, Instruction at);

  /** Where it stands, then the calls that led there, then those around the process. */
  default List<Activation> calls(int number) {
    return isAlive(number) ? calls(process(number), process(number).next) : List.of();
  }

  /** Where it stands, then the calls that it has made itself. */
  List<Activation> ownCalls(int process);

  /** The processes in a standstill, without those that merely wait for the ones they started. */
  List<Stop.Waiter> waiters();

  /** Empty unless it is a task that rests before a meeting, or waits in one. */
  default Optional<Meeting> meeting(int process) {
    return Optional.empty();
  }
}
