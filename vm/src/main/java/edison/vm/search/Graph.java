package edison.vm.search;

import edison.vm.core.memory.Words;
import edison.vm.core.process.Lineages;

/** The transitions between the states of a search, and how ready each agent is in each state. */
final class Graph {
  /** The target of a transition with which the program ends. */
  static final int END = -1;

  private final Words firstEdges = new Words();
  private final Words targets = new Words();
  private final Words labels = new Words();
  private final Words readinessOf = new Words();
  private final Interner readiness = new Interner();
  private final Words buffer = new Words();

  void addEdge(int target, int label) {
    targets.add(target);
    labels.add(label);
  }

  /** Begins the edges of the next state, whose turns have been taken. */
  void addState(Expansion state, boolean clockCanTick) {
    firstEdges.add(targets.length());
    buffer.clear();
    buffer.add((clockCanTick ? Readiness.RUNS : Readiness.WAITS).number());
    // Edison's program has no number while it waits at a concurrent statement.
    boolean isNumbered = state.count() > 0 && state.lineage(0) == Lineages.INITIAL;

    buffer.add((isNumbered ? state.readiness(0) : Readiness.JOINS).number());
    for (int process = 0; process < state.count(); process++) {
      buffer.add(
          (process == 0 && isNumbered ? Readiness.ABSENT : state.readiness(process)).number());
    }
    readinessOf.add(readiness.intern(buffer.array(), buffer.length()));
  }

  int stateCount() {
    return firstEdges.length();
  }

  int firstEdge(int state) {
    return firstEdges.array()[state];
  }

  int endOfEdges(int state) {
    return state + 1 < stateCount() ? firstEdge(state + 1) : targets.length();
  }

  int target(int edge) {
    return targets.array()[edge];
  }

  int label(int edge) {
    return labels.array()[edge];
  }

  /** The agents from this number on are absent in the state. */
  int agentCount(int state) {
    return readiness.length(readinessOf.array()[state]);
  }

  Readiness readiness(int state, int agent) {
    return agent < agentCount(state)
        ? Readiness.ofNumber(readiness.word(readinessOf.array()[state], agent))
        : Readiness.ABSENT;
  }

  /** With what the search for components will need. */
  long bytes() {
    return readiness.bytes() + Integer.BYTES * (4L * targets.length() + 12L * stateCount());
  }
}
