package edison.vm.search;

import edison.vm.core.process.ProcessTable;
import edison.vm.search.Turn.Edge;

/**
 * Partial-order reduction: chooses the ample set of a state, so that one order of independent
 * transitions stands for all.
 *
 * <p>No process may be put off for ever. So a state has a focus, and the set is built round the
 * first process from there on that can move. Every cycle has a transition back to an earlier state;
 * such a transition either comes from a state in which everybody was tried, or moves the focus on.
 */
final class PartialOrder {
  private static final int ANY_NUMBER = Integer.MAX_VALUE;

  /**
   * Where nearly everybody must be tried, looking for less only takes time; so it pauses until
   * there are several times as many states.
   */
  private static final int MOST_FAILURES = 200;

  private static final int WORTH_OF_SUCCESS = 2;
  private static final int PAUSE = 4;

  private final Expansion expansion;
  private final Conflicts conflicts;
  private final Outputs outputs;
  private final StateStore states;
  private final boolean reduces;
  private final AmpleSet ample;

  private int state;
  private int focus;
  private int nextFocus;
  private boolean isFull;
  private int failures;
  private int resumesAt;

  /** Whether any state has had more than one process to try. */
  private boolean hasBranched;

  PartialOrder(SearchSpace space, StateStore states, boolean reduces) {
    this.expansion = space.expansion;
    this.conflicts = space.conflicts;
    this.outputs = space.outputs;
    this.states = states;
    this.reduces = reduces;
    ample = new AmpleSet(space);
  }

  /** Chooses for the state that the expansion is in, and takes the turns of those chosen. */
  void choose(int number, boolean canTick) {
    state = number;
    isFull = !reduces || state < resumesAt || !reduce(canTick);
    if (isFull) {
      int movers = 0;
      for (int process = 0; process < expansion.count(); process++) {
        movers += expansion.turn(process).edges().isEmpty() ? 0 : 1;
      }
      hasBranched |= canTick || movers > 1;
      failures += movers > 1 && state >= resumesAt ? 1 : 0;
    } else {
      ample.relyOn();
      hasBranched |= ample.movers() > 1;
      failures = Math.max(0, failures - WORTH_OF_SUCCESS);
    }
    if (failures == MOST_FAILURES) {
      failures = 0;
      resumesAt = (int) Math.min(Integer.MAX_VALUE, PAUSE * (long) state);
    }
  }

  boolean isChosen(int process) {
    return isFull || ample.contains(process);
  }

  private boolean reduce(boolean canTick) {
    focus = states.focus(state);
    ample.begin();
    int first = firstMover(focus);
    if (first == ProcessTable.NONE && !canTick) {
      focus = 0;
      first = firstMover(focus);
    }
    nextFocus = focus;
    return first != ProcessTable.NONE && narrow(first, canTick);
  }

  /** Whether everybody is tried, and the clock too. */
  boolean isFull() {
    return isFull;
  }

  /** The focus for the successor that the store has just been given a description of. */
  int focusOfSuccessor() {
    return isFull ? 0 : nextFocus != focus && isEarlier() ? nextFocus : focus;
  }

  /** False if nobody can be left out. */
  private boolean narrow(int first, boolean canTick) {
    if (!findLoneMover(first)) {
      ample.clear();
      ample.close(first, ANY_NUMBER);
    }
    if (!leavesOutAny(canTick)) {
      return false;
    }
    if (!leadsBack()) {
      return true;
    }
    // A new focus makes new states. They are few on a single track; elsewhere it is better to try
    // the whole cluster, which leaves the focus at rest unless there are several clusters.
    if (hasBranched || ample.movers() > 1 || !ample.contains(first)) {
      ample.closeCluster(first);
    }
    nextFocus = first + 1;
    while (nextFocus < expansion.count()
        && (ample.contains(nextFocus) || !expansion.mayMove(nextFocus))) {
      nextFocus++;
    }
    nextFocus = nextFocus < expansion.count() || canTick ? nextFocus : 0;
    return leavesOutAny(canTick);
  }

  private boolean findLoneMover(int first) {
    int cluster = conflicts.clusterOf(expansion.lineage(first));
    for (int offset = 0; offset < expansion.count(); offset++) {
      int process = (first + offset) % expansion.count();
      if (expansion.mayMove(process)
          && conflicts.clusterOf(expansion.lineage(process)) == cluster) {
        ample.clear();
        if (!expansion.turn(process).edges().isEmpty() && ample.close(process, 1)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean leavesOutAny(boolean canTick) {
    return !ample.endsProgram() && (canTick ? !ample.needsClock() : !ample.holdsAllMovers());
  }

  private int firstMover(int from) {
    for (int process = from; process < expansion.count(); process++) {
      if (expansion.mayMove(process) && !expansion.turn(process).edges().isEmpty()) {
        return process;
      }
    }
    return ProcessTable.NONE;
  }

  private boolean leadsBack() {
    for (int index = 0; index < ample.size(); index++) {
      int process = ample.member(index);
      for (Edge edge : expansion.turn(process).edges()) {
        if (edge.outcome().leadsToState()) {
          states.describe(
              expansion.parts(),
              process,
              edge,
              outputs.append(states.output(state), edge.output()));
          if (isEarlier()) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private boolean isEarlier() {
    int found = states.find(focus);
    return found != StateStore.UNKNOWN && found <= state;
  }
}
