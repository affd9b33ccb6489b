package edison.vm.debug;

import java.util.List;

/**
 * Who waits for whom at one moment. An edge leads from a process to what it waits for, and from
 * there to the process that it depends on.
 *
 * @param nodes the processes in the order of their lanes, without those that only wait for the ones
 *     that they have started, and then the rest
 */
public record WaitGraph(List<Node> nodes, List<Edge> edges) {
  public static final WaitGraph EMPTY = new WaitGraph(List.of(), List.of());

  public WaitGraph {
    nodes = List.copyOf(nodes);
    edges = List.copyOf(edges);
  }

  /** What a node stands for. */
  public enum Kind {
    PROCESS,
    VARIABLE,
    CHANNEL,
    MONITOR,
    QUEUE,
    CLOCK
  }

  /**
   * A process, or something that one can wait for.
   *
   * @param key with the kind, its identity from moment to moment; the lane of a process
   * @param detail the value of a variable, the value pending on a channel, or empty text
   */
  public record Node(Kind kind, int key, String name, String detail) {}

  /** What an edge says of its two ends. */
  public enum Relation {
    /** From a process to a variable that its false guards read, or to the clock. */
    AWAITS("waits for"),
    /** From a process to a channel. */
    SENDS("sends"),
    RECEIVES("receives"),
    /** From a process to a monitor that another one is in. */
    ENTERS("waits to enter"),
    /** From a process to a queue. */
    DELAYED("is delayed in"),
    /** From a variable to a process; from a queue to the last that changed its monitor. */
    WRITTEN_BY("last written by"),
    /** From a channel to the process at its other end, as far as that is known. */
    PARTNER("other end"),
    /** From a monitor to the process that is in it. */
    HELD_BY("held by"),
    /** From a queue to its monitor. */
    PART_OF("in");

    private final String text;

    Relation(String text) {
      this.text = text;
    }

    public String text() {
      return text;
    }
  }

  /** An arrow of the diagram. */
  public record Edge(Node from, Node to, Relation relation, boolean isInCycle) {}

  public boolean hasCycle() {
    return edges.stream().anyMatch(Edge::isInCycle);
  }
}
