package edison.vm.search;

import edison.vm.core.memory.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;

/**
 * Looks in a complete graph for an agent that is stuck, or that starves under weak fairness. Every
 * endless schedule ends up in one strongly connected component, so those are judged one by one.
 */
final class Progress {
  private static final int NO_EDGE = -1;

  private final Graph graph;
  private final Labels labels;
  private final Budget budget;
  private final Components components;
  private final List<int[]> cyclic;

  /** For each state, the number of the latest region that it has been in. */
  private final int[] regionOf;

  private int regions;

  /** From this state on, the agents never advance. */
  record Stuck(int state, List<Integer> agents) {}

  /** A fair cycle from a state, by the labels of its edges, in which the agents never advance. */
  record Cycle(int state, List<Integer> labels, List<Integer> agents, boolean isLivelock) {}

  Progress(Graph graph, Labels labels, Budget budget) {
    this.graph = graph;
    this.labels = labels;
    this.budget = budget;
    components = new Components(graph, budget);
    regionOf = new int[graph.stateCount()];
    int[] all = new int[graph.stateCount()];
    Arrays.setAll(all, state -> state);
    cyclic = nearestFirst(components.within(all, label -> true));
  }

  /** An agent is stuck somewhere only if it is so in a component that no schedule leaves. */
  Optional<Stuck> findStuck() {
    for (int[] states : cyclic) {
      Region region = new Region(states, label -> true);
      List<Integer> agents = region.isClosed() ? region.victims() : List.of();
      if (!agents.isEmpty()) {
        return Optional.of(new Stuck(states[0], agents));
      }
    }
    return Optional.empty();
  }

  /** A state in a component that no schedule leaves, not even by ending. */
  OptionalInt findEndless() {
    return cyclic.stream()
        .filter(states -> new Region(states, label -> true).isClosed())
        .mapToInt(states -> states[0])
        .findFirst();
  }

  /** A livelock explains more than the starvation of one of its agents, so it is preferred. */
  Optional<Cycle> findStarvation() {
    for (int[] states : cyclic) {
      int agents = new Region(states, label -> true).agentCount();
      for (int agent = Labels.PROGRAM; agent < agents; agent++) {
        int victim = agent;
        int[] awake = keep(states, state -> canStarveIn(state, victim));
        Optional<Region> fair = fairPart(awake, label -> !labels.advances(label, victim), victim);
        if (fair.isPresent()) {
          Region region =
              fairPart(fair.get().states, label -> !labels.advancesAny(label), victim)
                  .orElse(fair.get());
          return Optional.of(region.cycle(victim));
        }
      }
    }
    return Optional.empty();
  }

  private boolean canStarveIn(int state, int agent) {
    Readiness readiness = graph.readiness(state, agent);
    return readiness != Readiness.ABSENT && readiness != Readiness.IDLES;
  }

  /**
   * A region in which every agent gets turns. An agent that gets none may still be kept out fairly
   * by one that never leaves its {@code when}, so the states in which it is kept out are tried.
   */
  private Optional<Region> fairPart(int[] states, IntPredicate allowed, int victim) {
    for (int[] component : nearestFirst(components.within(states, allowed))) {
      Region region = new Region(component, allowed);
      OptionalInt neglected = region.neglected(victim);
      Optional<Region> fair;
      if (region.onlyJoins(victim)) {
        fair = Optional.empty();
      } else if (neglected.isPresent()) {
        int[] excluded =
            keep(
                component,
                state -> graph.readiness(state, neglected.getAsInt()) == Readiness.EXCLUDED);
        fair = fairPart(excluded, allowed, victim);
      } else {
        fair = Optional.of(region);
      }
      if (fair.isPresent()) {
        return fair;
      }
    }
    return Optional.empty();
  }

  private static List<int[]> nearestFirst(List<int[]> found) {
    found.sort(Comparator.comparingInt(states -> states[0]));
    return found;
  }

  private static int[] keep(int[] states, IntPredicate test) {
    Words kept = new Words();
    for (int state : states) {
      if (test.test(state)) {
        kept.add(state);
      }
    }
    return Arrays.copyOf(kept.array(), kept.length());
  }

  /** Strongly connected states, with the edges between them that have allowed labels. */
  private final class Region {
    final int[] states;
    private final IntPredicate allowed;
    private int number;

    Region(int[] states, IntPredicate allowed) {
      this.states = states;
      this.allowed = allowed;
    }

    private boolean holds(int edge) {
      if (number == 0 || number != regions) {
        number = ++regions;
        for (int state : states) {
          regionOf[state] = number;
        }
      }
      int target = graph.target(edge);
      return target != Graph.END && regionOf[target] == number && allowed.test(graph.label(edge));
    }

    int agentCount() {
      int count = 0;
      for (int state : states) {
        count = Math.max(count, graph.agentCount(state));
      }
      return count;
    }

    boolean isClosed() {
      return !anyState(state -> edgeFrom(state, edge -> !holds(edge)) != NO_EDGE);
    }

    /** The agents that are there throughout, and never advance. */
    List<Integer> victims() {
      List<Integer> victims = new ArrayList<>();
      for (int each = Labels.PROGRAM, count = agentCount(); each < count; each++) {
        int agent = each;
        boolean isExcused =
            anyState(state -> !canStarveIn(state, agent) || graph.readiness(state, agent).isIdle())
                || anyEdge(label -> labels.advances(label, agent))
                || onlyJoins(agent);
        if (!isExcused) {
          victims.add(agent);
        }
      }
      return victims;
    }

    /** Such an agent is judged through the processes that it has started. */
    boolean onlyJoins(int agent) {
      return !anyState(state -> graph.readiness(state, agent) != Readiness.JOINS)
          && !anyEdge(label -> labels.moves(label, agent));
    }

    /** An agent that gets no turn, though it could take one somewhere. */
    OptionalInt neglected(int victim) {
      for (int each = 0, count = agentCount(); each < count; each++) {
        int agent = each;
        if (!anyState(state -> turnChangesNothing(state, agent, victim))
            && !anyEdge(label -> labels.moves(label, agent))
            && anyState(state -> graph.readiness(state, agent) != Readiness.EXCLUDED)) {
          return OptionalInt.of(agent);
        }
      }
      return OptionalInt.empty();
    }

    /** The victim must not be given a turn in which it would become idle. */
    private boolean turnChangesNothing(int state, int agent, int victim) {
      return switch (graph.readiness(state, agent)) {
        case RUNS, EXCLUDED -> false;
        case WOULD_IDLE -> agent != victim;
        case ABSENT, WAITS, IDLES, JOINS -> true;
      };
    }

    /** Goes from one agent's turn to the next one's by the shortest ways, and back to the start. */
    Cycle cycle(int victim) {
      List<Integer> edges = new ArrayList<>();
      List<Integer> visited = new ArrayList<>(List.of(states[0]));
      if (anyEdge(label -> labels.moves(label, victim))) {
        walk(edges, visited, edge -> labels.moves(graph.label(edge), victim));
      }
      for (int each = 0, count = agentCount(); each < count; each++) {
        int agent = each;
        boolean hasHadTurn =
            visited.stream().anyMatch(state -> turnChangesNothing(state, agent, victim))
                || edges.stream().anyMatch(edge -> labels.moves(graph.label(edge), agent));
        if (!hasHadTurn) {
          walk(
              edges,
              visited,
              edge ->
                  labels.moves(graph.label(edge), agent)
                      || turnChangesNothing(graph.target(edge), agent, victim));
        }
      }
      if (edges.isEmpty() || visited.get(visited.size() - 1) != states[0]) {
        walk(edges, visited, edge -> graph.target(edge) == states[0]);
      }
      return judged(edges, visited, victim);
    }

    private Cycle judged(List<Integer> edges, List<Integer> visited, int victim) {
      List<Integer> starving = new ArrayList<>(List.of(victim));
      for (int each = Labels.PROGRAM, count = agentCount(); each < count; each++) {
        int agent = each;
        boolean isExcused =
            visited.stream()
                    .anyMatch(
                        state ->
                            !canStarveIn(state, agent) || graph.readiness(state, agent).isIdle())
                || visited.stream()
                    .allMatch(state -> graph.readiness(state, agent) == Readiness.JOINS)
                || edges.stream().anyMatch(edge -> labels.advances(graph.label(edge), agent));
        if (agent != victim && !isExcused) {
          starving.add(agent);
        }
      }
      Collections.sort(starving);
      boolean isLivelock = edges.stream().noneMatch(edge -> labels.advancesAny(graph.label(edge)));
      return new Cycle(states[0], edges.stream().map(graph::label).toList(), starving, isLivelock);
    }

    /** Extends a walk by the shortest way through a wanted edge, if the region has one. */
    private void walk(List<Integer> edges, List<Integer> visited, IntPredicate wanted) {
      int start = visited.get(visited.size() - 1);
      Map<Integer, int[]> cameFrom = new HashMap<>();
      Deque<Integer> queue = new ArrayDeque<>(List.of(start));
      while (!queue.isEmpty()) {
        int state = queue.remove();
        int last = edgeFrom(state, edge -> holds(edge) && wanted.test(edge));
        if (last != NO_EDGE) {
          Deque<Integer> way = new ArrayDeque<>(List.of(last));
          for (int at = state; at != start; at = cameFrom.get(at)[0]) {
            way.addFirst(cameFrom.get(at)[1]);
          }
          edges.addAll(way);
          way.forEach(edge -> visited.add(graph.target(edge)));
          return;
        }
        for (int edge = graph.firstEdge(state); edge < graph.endOfEdges(state); edge++) {
          int target = graph.target(edge);
          if (holds(edge)
              && target != start
              && cameFrom.putIfAbsent(target, new int[] {state, edge}) == null) {
            queue.add(target);
          }
        }
      }
    }

    private boolean anyState(IntPredicate test) {
      for (int state : states) {
        if (test.test(state)) {
          return true;
        }
      }
      return false;
    }

    private boolean anyEdge(IntPredicate label) {
      IntPredicate test = edge -> holds(edge) && label.test(graph.label(edge));
      return anyState(state -> edgeFrom(state, test) != NO_EDGE);
    }

    private int edgeFrom(int state, IntPredicate test) {
      budget.spend();
      for (int edge = graph.firstEdge(state); edge < graph.endOfEdges(state); edge++) {
        if (test.test(edge)) {
          return edge;
        }
      }
      return NO_EDGE;
    }
  }
}
