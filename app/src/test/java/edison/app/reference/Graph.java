package edison.app.reference;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** All states of a program and the steps between them, and what they say about progress. */
final class Graph {
  private final List<Node> nodes = new ArrayList<>();

  /** The mover is a process or the clock. Sets of processes are the bits of a number. */
  record Edge(int target, int mover, int advancing) {
    boolean advances(int process) {
      return (advancing >> process & 1) == 1;
    }
  }

  /**
   * @param parents the processes that stand at the end of a concurrent statement
   */
  record Node(List<Edge> edges, int parents) {
    static final Node LAST = new Node(List.of(), 0);
  }

  void add(Node node) {
    nodes.add(node);
  }

  Verdict progress(int processCount) {
    Set<Integer> all = IntStream.range(0, nodes.size()).boxed().collect(Collectors.toSet());
    for (Set<Integer> component : components(all, edge -> true)) {
      if (IntStream.range(0, processCount).anyMatch(process -> traps(component, process))) {
        return Verdict.DEADLOCK;
      }
    }
    return IntStream.range(0, processCount).anyMatch(process -> starves(all, process))
        ? Verdict.STARVATION
        : Verdict.OK;
  }

  /** Whether the program cannot leave these states, and a process never advances in them. */
  private boolean traps(Set<Integer> component, int process) {
    List<Edge> edges = edgesFrom(component, edge -> true);
    return !edges.isEmpty()
        && edges.stream().allMatch(e -> component.contains(e.target()) && !e.advances(process))
        && !waitsForChildren(component, edges, process);
  }

  /**
   * Whether a fair schedule can stay among some states while a process never advances. One that
   * goes round all of a component is fair unless somebody could move there and never does, and then
   * a fair one must keep away from the states in which that is so. This is strong fairness, but
   * only the entry to a when statement can be possible now and then for a process that stands
   * still.
   */
  private boolean starves(Set<Integer> states, int process) {
    for (Set<Integer> component : components(states, edge -> !edge.advances(process))) {
      List<Edge> inner =
          edgesFrom(component, e -> component.contains(e.target()) && !e.advances(process));
      if (inner.isEmpty() || waitsForChildren(component, inner, process)) {
        continue;
      }
      Set<Integer> movers = inner.stream().map(Edge::mover).collect(Collectors.toSet());
      Set<Integer> fair = new HashSet<>(component);
      fair.removeIf(
          state -> nodes.get(state).edges().stream().anyMatch(e -> !movers.contains(e.mover())));
      if (fair.size() == component.size() || starves(fair, process)) {
        return true;
      }
    }
    return false;
  }

  private boolean waitsForChildren(Set<Integer> component, List<Edge> inner, int process) {
    return (nodes.get(component.iterator().next()).parents() >> process & 1) == 1
        && inner.stream().noneMatch(edge -> edge.mover() == process);
  }

  private List<Edge> edgesFrom(Set<Integer> states, Predicate<Edge> test) {
    return states.stream()
        .flatMap(state -> nodes.get(state).edges().stream())
        .filter(test)
        .toList();
  }

  /** The strongly connected components of a part of the graph, by Kosaraju's two passes. */
  private List<Set<Integer>> components(Set<Integer> states, Predicate<Edge> isKept) {
    Map<Integer, List<Integer>> forward = new HashMap<>();
    Map<Integer, List<Integer>> backward = new HashMap<>();
    for (int state : states) {
      for (Edge edge : nodes.get(state).edges()) {
        if (isKept.test(edge) && states.contains(edge.target())) {
          forward.computeIfAbsent(state, key -> new ArrayList<>()).add(edge.target());
          backward.computeIfAbsent(edge.target(), key -> new ArrayList<>()).add(state);
        }
      }
    }
    Set<Integer> seen = new HashSet<>();
    Deque<Integer> latestFirst = new ArrayDeque<>();
    states.forEach(state -> finishingOrder(state, forward, seen).forEach(latestFirst::push));
    seen.clear();
    List<Set<Integer>> components = new ArrayList<>();
    for (int state : latestFirst) {
      if (!seen.contains(state)) {
        components.add(new HashSet<>(finishingOrder(state, backward, seen)));
      }
    }
    return components;
  }

  /** The unseen states that a depth-first search reaches, as it is done with each. */
  private static List<Integer> finishingOrder(
      int root, Map<Integer, List<Integer>> arrows, Set<Integer> seen) {
    List<Integer> order = new ArrayList<>();
    Deque<Integer> path = new ArrayDeque<>();
    Deque<Iterator<Integer>> untried = new ArrayDeque<>(List.of(List.of(root).iterator()));
    while (untried.element().hasNext() || !path.isEmpty()) {
      if (untried.element().hasNext()) {
        int state = untried.element().next();
        if (seen.add(state)) {
          path.push(state);
          untried.push(arrows.getOrDefault(state, List.of()).iterator());
        }
      } else {
        untried.pop();
        order.add(path.pop());
      }
    }
    return order;
  }
}
