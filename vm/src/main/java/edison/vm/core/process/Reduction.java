package edison.vm.core.process;

/** What a search must know to leave out orders of moves that no process can tell apart. */
public interface Reduction {
  /**
   * A process whose next move a search can make at once, because trying others first would show
   * nothing more; or {@link ProcessTable#NONE}.
   */
  int independentMover();

  /** Whether a search can leave a process for later, because it would only start to wait. */
  boolean canBePostponed(int process);
}
