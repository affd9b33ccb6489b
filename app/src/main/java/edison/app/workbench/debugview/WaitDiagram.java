package edison.app.workbench.debugview;

import edison.app.session.report.Words;
import edison.app.workbench.debug.ProcessMarks;
import edison.app.workbench.scene.Ink;
import edison.app.workbench.scene.Lettering;
import edison.app.workbench.scene.Scene;
import edison.vm.debug.WaitGraph;
import edison.vm.debug.WaitGraph.Edge;
import edison.vm.debug.WaitGraph.Kind;
import edison.vm.debug.WaitGraph.Node;
import edison.vm.debug.WaitGraph.Relation;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.QuadCurve2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Lays out who waits for whom. Processes keep their places from step to step, and what they wait
 * for is put between them.
 */
final class WaitDiagram {
  static final int MOST_PROCESSES = 48;

  /** Below this scale the letters cannot be read. */
  static final double LEAST_SCALE = 0.7;

  private static final int MOST_OTHERS = 2 * MOST_PROCESSES;
  private static final double MARGIN = 5;
  private static final double PADDING = 5;
  private static final double PROCESS_HEIGHT = 20;
  private static final double LINE_HEIGHT = 12;
  private static final double WIDEST_TEXT = 115;

  /** What a variable's box is expected to need, so that no process moves when one appears. */
  private static final double USUAL_WIDTH = 52;

  private final List<Node> processes;
  private final List<Node> others;
  private final List<Edge> edges;
  private final int omitted;
  private final boolean isBrief;
  private final Arrangement arrangement = new Arrangement();
  private final Map<Node, Rectangle2D> boxes = new LinkedHashMap<>();

  private WaitDiagram(WaitGraph graph, boolean isBrief) {
    this.isBrief = isBrief;
    processes = foremost(graph, true, MOST_PROCESSES, graph.edges());
    Set<Node> shown = new HashSet<>(processes);
    List<Edge> ofShown =
        graph.edges().stream()
            .filter(edge -> ends(edge).allMatch(end -> !isProcess(end) || shown.contains(end)))
            .toList();
    others = foremost(graph, false, MOST_OTHERS, ofShown);
    shown.addAll(others);
    edges = ofShown.stream().filter(edge -> ends(edge).allMatch(shown::contains)).toList();
    omitted = graph.nodes().size() - shown.size();
  }

  /** Where that would be too small to read, initials stand for names and boxes have one line. */
  static Scene lay(WaitGraph graph, double width, double height) {
    Scene named = new WaitDiagram(graph, false).scene(width, height);
    boolean isLegible = Math.min(width / named.width(), height / named.height()) >= LEAST_SCALE;
    return isLegible
            || graph.nodes().stream().filter(WaitDiagram::isProcess).count()
                <= Seating.MOST_ROUND_AN_ELLIPSE
        ? named
        : new WaitDiagram(graph, true).scene(width, height);
  }

  /** If there are too many, those in a cycle are kept, and then those with an arrow. */
  private static List<Node> foremost(
      WaitGraph graph, boolean areProcesses, int most, List<Edge> edges) {
    Set<Node> kept =
        Stream.of(
                edges.stream().filter(Edge::isInCycle).flatMap(WaitDiagram::ends),
                edges.stream().flatMap(WaitDiagram::ends),
                graph.nodes().stream()
                    .filter(node -> isProcess(node) || node.kind() == Kind.MONITOR))
            .flatMap(nodes -> nodes)
            .filter(node -> isProcess(node) == areProcesses)
            .distinct()
            .limit(most)
            .collect(Collectors.toSet());
    return graph.nodes().stream().filter(kept::contains).toList();
  }

  private Scene scene(double width, double height) {
    seatProcesses(width, height);
    // A queue goes beside its monitor, so that comes first.
    others.stream().sorted(Comparator.comparing(Node::kind)).forEach(this::place);
    Map<Edge, QuadCurve2D> ways = new LinkedHashMap<>();
    for (Edge edge : edges) {
      boolean hasReturn =
          edges.stream()
              .anyMatch(back -> back.to().equals(edge.from()) && back.from().equals(edge.to()));
      ways.put(edge, arrangement.route(boxes.get(edge.from()), boxes.get(edge.to()), hasReturn));
    }

    Rectangle2D bounds = arrangement.bounds();
    String note = omitted == 0 ? "" : Words.number(omitted) + " more not shown";
    double whole = Math.max(bounds.getWidth(), Lettering.SMALL.width(note)) + 2 * MARGIN;
    AffineTransform shift =
        AffineTransform.getTranslateInstance(
            whole / 2 - bounds.getCenterX(), MARGIN - bounds.getY());
    Scene.Builder scene = new Scene.Builder();
    edges.stream()
        .sorted(Comparator.comparing(Edge::isInCycle))
        .forEach(edge -> addArrow(scene, edge, ways.get(edge), shift));
    boxes.forEach(
        (node, box) -> addNode(scene, node, shift.createTransformedShape(box).getBounds2D()));
    double bottom = bounds.getHeight() + 2 * MARGIN;
    scene.label(note, whole / 2, bottom + LINE_HEIGHT / 2, Lettering.SMALL, Ink.QUIET);
    return scene.build(whole, note.isEmpty() ? bottom : bottom + LINE_HEIGHT + MARGIN);
  }

  private void seatProcesses(double width, double height) {
    double widest = processes.stream().mapToDouble(this::widthOf).max().orElse(0);
    double across = Math.max(widest, USUAL_WIDTH) + 2 * PADDING;
    Seating seating =
        new Seating(
            across, PROCESS_HEIGHT + heightOf(isBrief ? 1 : 2) + 2 * Arrangement.ARROW_ROOM + 1);
    List<Point2D> places =
        seating.places(
            processes.size(), width - across - 2 * MARGIN, height - PROCESS_HEIGHT - 2 * MARGIN);
    List<Node> order = seatingOrder();
    for (int index = 0; index < order.size(); index++) {
      Node process = order.get(index);
      boxes.put(process, arrangement.put(places.get(index), widthOf(process), PROCESS_HEIGHT));
    }
  }

  /** The members of a cycle change seats among themselves, if it would cross itself otherwise. */
  private List<Node> seatingOrder() {
    Map<Node, Node> next =
        edges.stream()
            .filter(Edge::isInCycle)
            .collect(Collectors.toMap(Edge::from, Edge::to, (first, second) -> first));
    List<Node> cycle = new ArrayList<>();
    Set<Node> seen = new HashSet<>();
    for (Node node = processes.stream().filter(next::containsKey).findFirst().orElse(null);
        node != null && seen.add(node);
        node = next.get(node)) {
      if (isProcess(node)) {
        cycle.add(node);
      }
    }
    if (cycle.size() > 2 && cycle.get(1).key() > cycle.get(cycle.size() - 1).key()) {
      Collections.reverse(cycle.subList(1, cycle.size()));
    }
    Iterator<Node> members = cycle.iterator();
    return processes.stream().map(node -> seen.contains(node) ? members.next() : node).toList();
  }

  /** Between its neighbours; with only one, on the way from there to the middle. */
  private void place(Node node) {
    List<Rectangle2D> neighbours =
        edgesOf(node)
            .flatMap(WaitDiagram::ends)
            .distinct()
            .map(boxes::get)
            .filter(Objects::nonNull)
            .toList();
    Rectangle2D all = arrangement.bounds();
    double x =
        neighbours.stream().mapToDouble(Rectangle2D::getCenterX).average().orElse(all.getCenterX());
    double y =
        neighbours.stream().mapToDouble(Rectangle2D::getCenterY).average().orElse(all.getCenterY());
    double distance = Point2D.distance(x, y, all.getCenterX(), all.getCenterY());
    double pull =
        node.kind() == Kind.MONITOR
            ? 1
            : neighbours.size() == 1 ? Math.min(1, USUAL_WIDTH / Math.max(1, distance)) : 0;
    Point2D wish =
        new Point2D.Double(x + (all.getCenterX() - x) * pull, y + (all.getCenterY() - y) * pull);
    double height = heightOf(linesOf(node).size());
    boxes.put(node, arrangement.putNear(wish, widthOf(node), height, neighbours));
  }

  private static void addArrow(
      Scene.Builder scene, Edge edge, QuadCurve2D way, AffineTransform shift) {
    Ink ink = edge.isInCycle() ? Ink.FAULT : isProcess(edge.from()) ? Ink.TEXT : Ink.QUIET;
    scene.line(
        shift.createTransformedShape(way),
        ink,
        edge.isInCycle() ? 1.7f : 1.1f,
        !isProcess(edge.from()));
    scene.arrowHead(
        shift.transform(way.getCtrlPt(), null), shift.transform(way.getP2(), null), ink);
  }

  private void addNode(Scene.Builder scene, Node node, Rectangle2D box) {
    List<String> lines = linesOf(node);
    if (isProcess(node)) {
      Ink ink = Ink.of(ProcessMarks.colourKey(node.key()));
      boolean waits = edges.stream().anyMatch(edge -> edge.from().equals(node));
      scene.box(box, PROCESS_HEIGHT, waits ? ink.thinned(0.16f) : ink, ink, 1.2f);
      scene.label(
          lines.get(0),
          box.getCenterX(),
          box.getCenterY(),
          Lettering.PLAIN,
          waits ? Ink.TEXT : Ink.PAPER);
    } else {
      Ink outline = edgesOf(node).anyMatch(Edge::isInCycle) ? Ink.FAULT : Ink.QUIET;
      scene.box(box, 4, outline.thinned(0.06f), outline, node.kind() == Kind.MONITOR ? 2 : 1);
      for (int index = 0; index < lines.size(); index++) {
        double y = box.getCenterY() + (index - (lines.size() - 1) / 2.0) * LINE_HEIGHT;
        scene.label(lines.get(index), box.getCenterX(), y, Lettering.SMALL, Ink.TEXT);
      }
    }
    scene.tip(
        box,
        Stream.concat(
                Stream.of((node.name() + " " + secondLineOf(node)).strip()),
                edgesOf(node).map(WaitDiagram::sentence))
            .collect(Collectors.joining("\n")));
  }

  private static String sentence(Edge edge) {
    return edge.from().name() + ": " + edge.relation().text() + " " + edge.to().name();
  }

  private List<String> linesOf(Node node) {
    if (isProcess(node)) {
      return List.of(
          isBrief
              ? ProcessMarks.initials(node.name(), node.key())
              : Lettering.PLAIN.fit(ProcessMarks.briefName(node.name(), node.key()), WIDEST_TEXT));
    }
    if (isBrief) {
      String pending = node.kind() == Kind.CHANNEL ? " " + secondLineOf(node) : "";
      return List.of(Lettering.SMALL.fit(node.name() + pending, WIDEST_TEXT));
    }
    return Stream.of(node.name(), secondLineOf(node))
        .filter(line -> !line.isEmpty())
        .map(line -> Lettering.SMALL.fit(line, WIDEST_TEXT))
        .toList();
  }

  /** A channel says, as occam does, whether a sender or a receiver waits at it. */
  private String secondLineOf(Node node) {
    return switch (node.kind()) {
      case PROCESS, CLOCK -> node.detail();
      case VARIABLE -> "= " + node.detail();
      case CHANNEL ->
          edgesOf(node).anyMatch(edge -> edge.relation() == Relation.SENDS)
              ? ("! " + node.detail()).strip()
              : "?";
      case MONITOR -> "monitor";
      case QUEUE -> "queue";
    };
  }

  private static double heightOf(int lines) {
    return lines * LINE_HEIGHT + 4;
  }

  private double widthOf(Node node) {
    Lettering lettering = isProcess(node) ? Lettering.PLAIN : Lettering.SMALL;
    double text = linesOf(node).stream().mapToDouble(lettering::width).max().orElse(0);
    return text + (isProcess(node) ? 3 : 2) * PADDING;
  }

  private Stream<Edge> edgesOf(Node node) {
    return edges.stream().filter(edge -> edge.from().equals(node) || edge.to().equals(node));
  }

  private static Stream<Node> ends(Edge edge) {
    return Stream.of(edge.from(), edge.to());
  }

  private static boolean isProcess(Node node) {
    return node.kind() == Kind.PROCESS;
  }
}
