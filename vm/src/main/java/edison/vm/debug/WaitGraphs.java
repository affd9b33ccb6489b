package edison.vm.debug;

import static edison.vm.core.process.ProcessTable.NONE;

import edison.vm.core.process.Activation;
import edison.vm.core.process.Activity;
import edison.vm.core.process.Meeting;
import edison.vm.core.process.ProcessTable;
import edison.vm.debug.WaitGraph.Edge;
import edison.vm.debug.WaitGraph.Kind;
import edison.vm.debug.WaitGraph.Node;
import edison.vm.debug.WaitGraph.Relation;
import edison.vm.inspect.Inspector;
import edison.vm.inspect.Scope;
import edison.vm.inspect.Value;
import edison.vm.symbols.SourceMap;
import edison.vm.symbols.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Works out who waits for whom at the recorder's moment. */
final class WaitGraphs {
  /** Writers and partners are looked for among so many moments. */
  private static final int MOMENTS_SEARCHED = 20_000;

  /** Among more processes, the other end of a channel is known only from its messages. */
  private static final int MOST_TEXTS_READ = 32;

  private static final int MOST_CALLS = 50;
  private static final Node CLOCK = new Node(Kind.CLOCK, 0, "the clock", "");

  private final Recorder recorder;
  private final ProcessTable table;
  private final SourceMap source;
  private final Inspector inspector;
  private final List<ProcessView> processes;
  private final Map<Integer, Node> byLane = new HashMap<>();
  private final Set<Node> nodes = new LinkedHashSet<>();
  private final Set<Edge> edges = new LinkedHashSet<>();
  private final Map<Node, List<Node>> successors = new HashMap<>();
  private final Map<Node, Set<Node>> reachable = new HashMap<>();
  private final Map<Integer, Inspector.Mentions> mentions = new HashMap<>();

  WaitGraphs(Recorder recorder, Inspector inspector, List<ProcessView> shown) {
    this.recorder = recorder;
    this.table = recorder.run.stepper().processes();
    this.source = recorder.run.stepper().source();
    this.inspector = inspector;
    processes =
        shown.stream()
            .filter(process -> process.state() != ProcessView.State.ENDED)
            .sorted(Comparator.comparingInt(ProcessView::lane))
            .toList();
  }

  WaitGraph graph() {
    for (ProcessView process : processes) {
      // One that only waits for those that it has started would clutter every diagram.
      Activity activity = table.activity(process.number());
      if (activity != Activity.JOINING && activity != Activity.ENDED) {
        Node node = new Node(Kind.PROCESS, process.lane(), process.name(), "");
        byLane.put(process.lane(), node);
        nodes.add(node);
      }
    }
    for (ProcessView process : processes) {
      Node node = byLane.get(process.lane());
      if (node != null) {
        process.valuesRead().forEach(value -> addVariable(node, value));
        if (table.isBlocked(process.number())) {
          inspector.meetingOf(process.number()).ifPresent(some -> addMeeting(process, node, some));
        }
        addHeldMonitors(process, node);
      }
    }
    return new WaitGraph(List.copyOf(nodes), edges.stream().map(this::judged).toList());
  }

  private void addVariable(Node waiter, Value value) {
    Node variable = new Node(Kind.VARIABLE, value.position(), value.name(), value.text());
    boolean isNew = !nodes.contains(variable);
    link(waiter, variable, Relation.AWAITS);
    if (isNew) {
      lastWriterOf(value.name()).ifPresent(writer -> link(variable, writer, Relation.WRITTEN_BY));
    }
  }

  private void addMeeting(ProcessView process, Node waiter, Meeting meeting) {
    Scope scope = inspector.scopeOf(process.number());
    if (meeting instanceof Meeting.Send send) {
      String value = inspector.messageOf(send, process.number());
      addChannel(process, send.channel(), value, Relation.SENDS);
    } else if (meeting instanceof Meeting.Receive receive) {
      addChannel(process, receive.channel(), "", Relation.RECEIVES);
    } else if (meeting instanceof Meeting.Alternation alternation) {
      for (Meeting.Guard guard : alternation.guards()) {
        if (guard.trigger() == Meeting.Trigger.CHANNEL) {
          addChannel(process, guard.channel(), "", Relation.RECEIVES);
        } else if (guard.trigger() == Meeting.Trigger.TIME) {
          link(waiter, CLOCK, Relation.AWAITS);
        }
      }
    } else if (meeting instanceof Meeting.Enter enter) {
      link(waiter, monitorAt(enter.gate(), scope), Relation.ENTERS);
    } else if (meeting instanceof Meeting.Delay delay) {
      Node queue = new Node(Kind.QUEUE, delay.queue(), scope.nameOf(delay.queue()), "");
      link(waiter, queue, Relation.DELAYED);
      link(queue, monitorAt(delay.gate(), scope), Relation.PART_OF);
      lastWriterOf(scope.nameOf(delay.gate()))
          .ifPresent(writer -> link(queue, writer, Relation.WRITTEN_BY));
    } else if (meeting instanceof Meeting.Sleep) {
      link(waiter, CLOCK, Relation.AWAITS);
    }
  }

  private Optional<Node> lastWriterOf(String variable) {
    return latest(
        (lane, event) ->
            event instanceof StepEvent.Write write && Relevance.overlap(write.variable(), variable)
                ? lane
                : NONE);
  }

  private static Node monitorAt(int gate, Scope scope) {
    int position = scope.covering(gate, 1).orElseGet(() -> scope.wordPlace(gate)).position();
    return new Node(Kind.MONITOR, position, scope.nameOf(gate), "");
  }

  /** A process holds the monitors whose routines it is in, but for one that it waits at or in. */
  private void addHeldMonitors(ProcessView process, Node holder) {
    Scope scope = inspector.scopeOf(process.number());
    Optional<Meeting> meeting = inspector.meetingOf(process.number());
    int left =
        table.isBlocked(process.number()) && meeting.orElse(null) instanceof Meeting.Delay delay
            ? delay.gate()
            : NONE;
    for (Activation call : scope.ownCalls(MOST_CALLS)) {
      boolean isAtDoor =
          source.stepAt(call.position()).filter(step -> step.kind() == Step.Kind.ENTRY).isPresent()
              && (meeting.orElse(null) instanceof Meeting.Enter
                  || source.startsBody(call.position().offset()));
      // A routine leaves its monitor, or continues another process, before its last step.
      boolean hasLeft =
          source.stepAt(call.position()).filter(step -> step.kind() == Step.Kind.EXIT).isPresent();
      scope
          .monitorOf(call)
          .filter(monitor -> !isAtDoor && !hasLeft && !monitor.covers(left, 1))
          .ifPresent(
              monitor -> link(monitorAt(monitor.position(), scope), holder, Relation.HELD_BY));
    }
  }

  private void addChannel(ProcessView process, int position, String value, Relation relation) {
    String name = inspector.scopeOf(process.number()).nameOfChannel(position);
    Node channel = new Node(Kind.CHANNEL, position, name, value);
    link(byLane.get(process.lane()), channel, relation);
    latest((lane, event) -> partnerIn(event, name, process.lane()))
        .or(() -> nearestTo(position, process))
        .ifPresent(partner -> link(channel, partner, Relation.PARTNER));
  }

  private static int partnerIn(StepEvent event, String channel, int lane) {
    if (!(event instanceof StepEvent.Message message) || !message.channel().equals(channel)) {
      return NONE;
    }
    return message.sender().lane() == lane
        ? message.receiver().lane()
        : message.receiver().lane() == lane ? message.sender().lane() : NONE;
  }

  /** The one other process whose text names a channel more closely than any other's does. */
  private Optional<Node> nearestTo(int channel, ProcessView waiter) {
    List<Node> nearest = new ArrayList<>();
    int closest = 1;
    for (ProcessView other : byLane.size() > MOST_TEXTS_READ ? List.<ProcessView>of() : processes) {
      if (other.lane() != waiter.lane() && byLane.containsKey(other.lane())) {
        int nearness =
            mentions.computeIfAbsent(other.number(), inspector::mentionsOf).nearnessTo(channel);
        if (nearness > closest) {
          nearest.clear();
          closest = nearness;
        }
        if (nearness == closest) {
          nearest.add(byLane.get(other.lane()));
        }
      }
    }
    return nearest.size() == 1 ? Optional.of(nearest.get(0)) : Optional.empty();
  }

  /** Gives the lane that an event in a lane points to, or {@link ProcessTable#NONE}. */
  private interface Clue {
    int laneOf(int lane, StepEvent event);
  }

  /** The process that the latest event with a clue points to, if that is still alive. */
  private Optional<Node> latest(Clue clue) {
    History history = recorder.history;
    long earliest = Math.max(history.first(), history.now() - MOMENTS_SEARCHED);
    for (long number = history.now(); number > earliest; number--) {
      Moment moment = history.at(number);
      for (int index = moment.events().size() - 1; index >= 0; index--) {
        int lane = clue.laneOf(moment.lane(), moment.events().get(index));
        if (lane != NONE) {
          return Optional.ofNullable(byLane.get(lane));
        }
      }
    }
    return Optional.empty();
  }

  private void link(Node from, Node to, Relation relation) {
    nodes.add(from);
    nodes.add(to);
    if (edges.add(new Edge(from, to, relation, false)) && isWaiting(relation)) {
      successors.computeIfAbsent(from, node -> new ArrayList<>()).add(to);
    }
  }

  /** One that is delayed does not wait for whoever happens to be in the monitor. */
  private static boolean isWaiting(Relation relation) {
    return relation != Relation.PART_OF;
  }

  /**
   * A process that was itself the last to write what it waits for, as a consumer often is, is in no
   * cycle while another can still move.
   */
  private Edge judged(Edge edge) {
    Set<Node> onward = reachableFrom(edge.to());
    boolean isInCycle = isWaiting(edge.relation()) && onward.contains(edge.from());
    if (isInCycle && processes.stream().anyMatch(ProcessView::canMove)) {
      isInCycle =
          onward.stream()
                  .filter(node -> node.kind() == Kind.PROCESS)
                  .filter(node -> reachableFrom(node).contains(edge.from()))
                  .count()
              > 1;
    }
    return new Edge(edge.from(), edge.to(), edge.relation(), isInCycle);
  }

  private Set<Node> reachableFrom(Node start) {
    return reachable.computeIfAbsent(
        start,
        first -> {
          Set<Node> seen = new HashSet<>(List.of(first));
          Deque<Node> open = new ArrayDeque<>(seen);
          while (!open.isEmpty()) {
            successors.getOrDefault(open.remove(), List.of()).stream()
                .filter(seen::add)
                .forEach(open::add);
          }
          return seen;
        });
  }
}
