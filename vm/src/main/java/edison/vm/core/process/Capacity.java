package edison.vm.core.process;

/**
 * How far a run of tasks may grow.
 *
 * @param processes those alive at once, beside the program itself
 * @param storeWords for the code, the stacks and the channels
 * @param stackWords a process's stack that has this many words grows no more
 */
public record Capacity(int processes, int storeWords, int stackWords) {
  /**
   * The store has 512 MB, so that it and its larger copy fit in 1 GB. A stack has room for over a
   * million nested calls.
   */
  public static final Capacity STANDARD = new Capacity(2_000_000, 1 << 27, 1 << 24);
}
