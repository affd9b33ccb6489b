package edison.vm.core.process;

import edison.vm.core.memory.Words;

/** What a search must know to leave out orders of moves that no process can tell apart. */
public interface Reduction {
  /**
   * Whether no other process can notice the next move of a ready one, so that it can be made at
   * once.
   */
  boolean movesUnnoticed(int process);

  /** Adds the processes that the last move has started or woken. */
  void addReadied(Move move, Words into);

  /**
   * Tells what a process uses if its next event is no access, or what it waits for if it is
   * blocked.
   *
   * @param waitingMatters whether a verdict can depend on whether this move has to wait
   */
  void describe(int process, boolean waitingMatters, Dependencies into);

  /** Tells what an access that a process is about to make uses beside its words. */
  void describe(int process, Access access, Dependencies into);

  /** Its number in the {@link Lineages} of this search. */
  int lineage(int process);
}
