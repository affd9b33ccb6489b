package edison.vm.core.process;

import java.util.BitSet;

/** The processes whose part of the state the latest moves may have read or changed. */
public final class Changes {
  private final BitSet movers = new BitSet();
  private int lastMover = ProcessTable.NONE;
  private boolean reachAll = true;

  public void noteMover(int process) {
    if (process != lastMover) {
      movers.set(process);
      lastMover = process;
    }
  }

  /** Notes a move that has reached beyond its own process and what all of them share. */
  public void noteAll() {
    reachAll = true;
  }

  public boolean reach(int process) {
    return reachAll || movers.get(process);
  }

  public boolean areConfinedTo(int process) {
    return !reachAll && movers.cardinality() == (movers.get(process) ? 1 : 0);
  }

  public void forget() {
    movers.clear();
    lastMover = ProcessTable.NONE;
    reachAll = false;
  }
}
