package edison.vm.core.process;

import edison.vm.Failure;
import edison.vm.core.memory.Fault;
import edison.vm.core.register.Instruction;

/** A language's processes: how they start, wait and end, and in what order they run. */
public interface ProcessModel {
  ProcessState running();

  /** The frame whose variables the running process's outermost statement uses. */
  int commonFrame();

  /** Carries out an instruction that concerns more than the running process's own words. */
  RunStatus execute(Instruction instruction);

  /**
   * Likewise for the few that often pass the turn on, which the dispatch loop does not leave for.
   */
  RunStatus handOver(Instruction instruction);

  /** Hears that the turn has gone from {@link ProcessState#follower follower} to follower. */
  void noteRunning(ProcessState process);

  /** Called after every fixed number of instructions. */
  RunStatus endTimeSlice();

  /** Looks again for a process that can run, after all have been found waiting. */
  boolean resume();

  /** Whether a key or a switch could still end a standstill. */
  boolean awaitsHost();

  /** Hears that the host is about to change a word. */
  void noteDeposit();

  /** The whole seconds on the simulated clock. */
  long seconds();

  /** A failure under the name that the program's language has for it. */
  Failure.Reason reasonOf(Fault fault);

  ProcessTable table();

  /** Gives up the choice of who runs. The code must be observed, and must not have run yet. */
  Stepping stepping(Changes changes);

  /**
   * Prepares a stepped run, which has not started a process yet, for a search. From now on its
   * states hold nothing that no process can tell.
   *
   * @param waitingMatters whether a verdict can depend on whether a process has to wait
   */
  Reduction reduction(Turns turns, Lineages lineages, boolean waitingMatters);
}
