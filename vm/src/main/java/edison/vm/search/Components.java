package edison.vm.search;

import edison.vm.core.memory.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** Finds strongly connected components, by Tarjan's method without recursion. */
final class Components {
  private static final int OUTSIDE = -1;
  private static final int UNVISITED = 0;

  private final Graph graph;
  private final Budget budget;

  /** The order of each state's visit; {@link #OUTSIDE} unless it is under examination. */
  private final int[] order;

  private final int[] lowest;
  private final int[] nextEdge;
  private final Words path = new Words();
  private final Words open = new Words();
  private int visits;

  Components(Graph graph, Budget budget) {
    this.graph = graph;
    this.budget = budget;
    order = new int[graph.stateCount()];
    lowest = new int[order.length];
    nextEdge = new int[order.length];
    Arrays.fill(order, OUTSIDE);
  }

  /** Among these states and by edges with such labels, the components that have a cycle. */
  List<int[]> within(int[] states, IntPredicate labels) {
    List<int[]> found = new ArrayList<>();
    for (int state : states) {
      order[state] = UNVISITED;
    }
    visits = 0;
    for (int state : states) {
      if (order[state] == UNVISITED) {
        visit(state);
        while (path.length() > 0) {
          step(labels, found);
        }
      }
    }
    return found;
  }

  private void visit(int state) {
    budget.spend();
    order[state] = ++visits;
    lowest[state] = visits;
    nextEdge[state] = graph.firstEdge(state);
    path.add(state);
    open.add(state);
  }

  private void step(IntPredicate labels, List<int[]> found) {
    int state = path.last();
    while (nextEdge[state] < graph.endOfEdges(state)) {
      int edge = nextEdge[state]++;
      int target = graph.target(edge);
      if (target != Graph.END && order[target] != OUTSIDE && labels.test(graph.label(edge))) {
        if (order[target] == UNVISITED) {
          visit(target);
          return;
        }
        lowest[state] = Math.min(lowest[state], order[target]);
      }
    }
    path.removeLast();
    if (lowest[state] == order[state]) {
      close(state, labels, found);
    } else {
      lowest[path.last()] = Math.min(lowest[path.last()], lowest[state]);
    }
  }

  private void close(int root, IntPredicate labels, List<int[]> found) {
    int end = open.length();
    int state;
    do {
      state = open.removeLast();
      order[state] = OUTSIDE;
    } while (state != root);
    if (end - open.length() > 1 || leadsToItself(root, labels)) {
      int[] component = Arrays.copyOfRange(open.array(), open.length(), end);
      Arrays.sort(component);
      found.add(component);
    }
  }

  private boolean leadsToItself(int state, IntPredicate labels) {
    for (int edge = graph.firstEdge(state); edge < graph.endOfEdges(state); edge++) {
      if (graph.target(edge) == state && labels.test(graph.label(edge))) {
        return true;
      }
    }
    return false;
  }
}
