package edison.vm.core.process;

import edison.vm.core.memory.Comparisons;
import edison.vm.core.register.Instruction;

/** The registers of a process, to which its model adds its own. Positions count words. */
public abstract class ProcessState {
  /** Its place among the processes that are alive. */
  public final int number;

  public Instruction next;
  public int frame;

  /** The result of its latest instruction on reals, which the next may need. */
  public double latestReal;

  /** The first word of its stack, or of the newest segment of that. */
  public int base;

  /** The last word that its stack may use: {@code t} in 1982. */
  public int limit;

  /** In observed code: how often it has made progress, as its marks say. */
  public int advances;

  /** In a run that writes a character at a time: those that it has yet to write. */
  public String heldOutput = "";

  /** What its guards have compared; null in a task, which has none. */
  public Comparisons comparisons;

  /** Likewise null in a task. */
  public Patience patience;

  /** The process that runs when this one waits, for as long as the sleepers are undisturbed. */
  public ProcessState follower;

  protected ProcessState(int number) {
    this.number = number;
  }

  public void begin(Instruction entry, int firstFrame, int lastWord) {
    next = entry;
    frame = firstFrame;
    base = firstFrame;
    limit = lastWord;
    heldOutput = "";
  }

  /** The first word that it does not need, while it rests in observed code. */
  public abstract int top();

  /** What the front panel calls it; 0 for the program itself. */
  public abstract int label();
}
