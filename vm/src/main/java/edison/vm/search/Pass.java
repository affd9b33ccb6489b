package edison.vm.search;

import edison.vm.core.memory.Words;
import edison.vm.core.process.Gap;
import edison.vm.search.Transitions.Outcome;
import edison.vm.search.Turn.Edge;
import edison.vm.search.Verdict.Obstacle;
import java.util.List;
import java.util.Optional;

/**
 * One pass of a search, breadth first, so that the faults it finds have short schedules. It is
 * given up for another if it learns that it has left out an order of moves that matters.
 */
final class Pass {

  /** A contradicted pass goes on for a while, to learn more before the next one. */
  private static final int STATES_TO_LEARN_FROM = 200;

  /** States whose turns are all recalled add little memory. */
  private static final int STATES_BETWEEN_WEIGHINGS = 256;

  /** With more states than this, finding one is mostly waiting for the host's memory. */
  private static final int STATES_IN_CACHE = 100_000;

  private final SearchSpace space;
  private final Checks checks;
  private final Budget budget;
  private final Expansion expansion;
  private final Ticks ticks;
  private final int earlierStates;
  private final StateStore states = new StateStore();
  private final Graph graph = new Graph();
  private final Words footprints = new Words();
  private final PartialOrder order;
  private final Findings findings;
  private boolean hasNewRacyWord;
  private boolean hasUsedDiskette;

  /** The earlier states are those of the opening. */
  Pass(SearchSpace space, CounterExamples ways, int earlierStates, boolean reduces) {
    this.space = space;
    this.checks = space.checks;
    this.budget = space.budget;
    this.expansion = space.expansion;
    this.earlierStates = earlierStates;
    ticks = new Ticks(space.stepper.time(), checks);
    order = new PartialOrder(space, states, reduces);
    findings = new Findings(space, states, ways);
  }

  /** Empty if another pass is needed. */
  Optional<Verdict> search(int[] root, int output) {
    space.conflicts.beginPass();
    states.describe(root, output);
    add(0, StateStore.ROOT, 0);
    int lastState = Integer.MAX_VALUE;
    for (int state = 0; state < states.count() && state < lastState; state++) {
      if (expansion.hasUsedMachine() || state % STATES_BETWEEN_WEIGHINGS == 0) {
        budget.noteBytes(space.bytes() + states.bytes() + graph.bytes());
      }
      Optional<Verdict> verdict = expand(state);
      if (state == space.nextOwnOrder && verdict.isEmpty()) {
        verdict = findings.inOwnOrder();
      }
      if (verdict.isPresent() || hasNewRacyWord) {
        return verdict;
      }
      if (space.conflicts.isContradicted() && lastState == Integer.MAX_VALUE) {
        lastState = 2 * state + STATES_TO_LEARN_FROM;
      }
    }
    return space.conflicts.isContradicted() ? Optional.empty() : Optional.of(conclude());
  }

  /** The first fault within so many states of the root, if there is one. */
  Optional<Verdict> searchNear(int[] root, int output, int mostStates) {
    states.describe(root, output);
    add(0, StateStore.ROOT, 0);
    Optional<Verdict> verdict = Optional.empty();
    for (int state = 0;
        state < Math.min(states.count(), mostStates) && verdict.isEmpty() && !hasNewRacyWord;
        state++) {
      verdict = expand(state);
    }
    return verdict;
  }

  private Optional<Verdict> expand(int state) {
    expansion.begin(states.parts(state));
    budget.spend(1 + expansion.count() / 8);
    int tick = ticks.nextIn(expansion);
    boolean isStandstill = !ticks.isAwaited() && nobodyRuns();
    order.choose(state, tick > 0);
    if (expansion.hasUsedMachine()) {
      space.requireSoundStates();
    }
    switch (collision()) {
      case RACE -> {
        return Optional.of(findings.race(state));
      }
      case NEW_RACY_WORD -> {
        expansion.forgetTurns();
        hasNewRacyWord = true;
        return Optional.empty();
      }
      case NONE -> {}
    }
    if (checks.progress()) {
      graph.addState(expansion, tick > 0);
    }
    if (isStandstill) {
      return findings.standstill(state);
    }
    if (order.isFull() && states.count() > STATES_IN_CACHE) {
      prefetchSuccessors(state);
    }
    for (int process = 0; process < expansion.count(); process++) {
      List<Edge> edges = order.isChosen(process) ? expansion.turn(process).edges() : List.of();
      for (int way = 0; way < edges.size(); way++) {
        Optional<Verdict> verdict = follow(state, process, edges.get(way));
        if (verdict.isPresent()) {
          return verdict;
        }
      }
    }
    return tick > 0 && order.isFull()
        ? follow(state, Labels.TICK, expansion.tick(tick))
        : Optional.empty();
  }

  private void prefetchSuccessors(int state) {
    for (int process = 0; process < expansion.count(); process++) {
      List<Edge> edges = expansion.turn(process).edges();
      if (!edges.isEmpty()) {
        states.describe(expansion.parts(), process, edges.get(0), states.output(state));
        states.expect();
      }
    }
    states.prefetch();
  }

  private boolean nobodyRuns() {
    for (int process = 0; process < expansion.count(); process++) {
      if (expansion.readiness(process) == Readiness.RUNS
          && expansion.turn(process).readiness() == Readiness.RUNS) {
        return false;
      }
    }
    return true;
  }

  private Footprints.Collision collision() {
    footprints.clear();
    for (int process = 0; process < expansion.count(); process++) {
      if (expansion.isTaken(process)) {
        footprints.add(expansion.turn(process).footprint());
      }
    }
    return space.footprints.collide(footprints, checks.allowsRaces());
  }

  private Optional<Verdict> follow(int state, int process, Edge edge) {
    if (edge.outcome() == Outcome.FAILED) {
      return Optional.of(findings.failure(state, edge));
    }
    if (edge.outcome() == Outcome.HELD) {
      hasUsedDiskette = true;
      return Optional.empty();
    }
    int output = space.outputs.append(states.output(state), edge.output());
    if (output == Outputs.WRONG) {
      return Optional.of(findings.wrongOutput(state, Optional.of(edge)));
    }
    int target = Graph.END;
    if (edge.outcome().leadsToState()) {
      states.describe(expansion.parts(), process, edge, output);
      target = add(order.focusOfSuccessor(), state, edge.label());
    }
    if (checks.progress()) {
      graph.addEdge(target, edge.label());
    }
    return target == Graph.END ? findings.end(state, Optional.of(edge), output) : Optional.empty();
  }

  private int add(int focus, int parent, int label) {
    int state = states.add(focus, parent, label);
    budget.noteStates(earlierStates + states.count());
    return state;
  }

  /** Faults that have been found are real, whatever has kept the search from being complete. */
  private Verdict conclude() {
    if (hasUsedDiskette) {
      throw new Budget.Exhausted(Obstacle.DISKETTES);
    }
    Optional<Verdict> fault =
        checks.progress() ? findings.lackOfProgress(graph, ticks) : Optional.empty();
    if (fault.isPresent()) {
      return fault.get();
    }
    if (ticks.haveStopped()) {
      throw new Budget.Exhausted(Obstacle.SECONDS);
    }
    if (space.transitions.hasTornBlock()) {
      throw new Budget.Exhausted(Obstacle.BLOCKS);
    }
    if (space.stepper.state().gaps().contains(Gap.FOREIGN_VARIABLE)) {
      throw new Budget.Exhausted(Obstacle.ADDRESSES);
    }
    return findings.safe(ticks.skipTime());
  }
}
