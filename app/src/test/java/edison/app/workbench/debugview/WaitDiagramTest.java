package edison.app.workbench.debugview;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.workbench.EventThread;
import edison.app.workbench.look.Theme;
import edison.app.workbench.scene.Ink;
import edison.app.workbench.scene.Scene;
import edison.vm.debug.WaitGraph;
import edison.vm.debug.WaitGraph.Edge;
import edison.vm.debug.WaitGraph.Kind;
import edison.vm.debug.WaitGraph.Node;
import edison.vm.debug.WaitGraph.Relation;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WaitDiagramTest {
  /** The pane in a window of 1280 by 720. */
  private static final int WIDTH = 337;

  private static final int HEIGHT = 200;

  @BeforeAll
  static void installTheme() {
    EventThread.run(Theme.LIGHT::install);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5, 8, 9, 20, WaitDiagram.MOST_PROCESSES})
  void everyNodeOfARingHasItsOwnRoomAndEveryArrowIsRed(int seats) {
    Scene scene = WaitDiagram.lay(ring(seats), WIDTH, HEIGHT);

    assertThat(scene.tips()).hasSize(2 * seats);
    requireNoOverlap(scene);
    assertThat(arrows(scene)).hasSize(2 * seats).allMatch(arrow -> arrow.ink().equals(Ink.FAULT));
  }

  @Test
  void twentyPhilosophersCanBeReadWithoutScrolling() {
    Scene scene = WaitDiagram.lay(ring(20), WIDTH, HEIGHT);

    assertThat(scene.width() * WaitDiagram.LEAST_SCALE).isLessThanOrEqualTo(WIDTH);
    assertThat(scene.height() * WaitDiagram.LEAST_SCALE).isLessThanOrEqualTo(HEIGHT);
  }

  @Test
  void aProcessBeyondTheLimitIsCounted() {
    Scene scene = WaitDiagram.lay(ring(WaitDiagram.MOST_PROCESSES + 1), WIDTH, HEIGHT);

    assertThat(scene.labels()).extracting(Scene.Label::text).contains("1 more not shown");
  }

  @Test
  void noNodeCoversAnotherInAnyNetworkAndNothingIsRedWithoutACycle() {
    Random random = new Random(17);
    for (int round = 0; round < 40; round++) {
      List<Node> processes = processes(1 + random.nextInt(24));
      List<Node> nodes = new ArrayList<>(processes);
      List<Edge> edges = new ArrayList<>();
      for (Node process : processes.subList(0, random.nextInt(processes.size()))) {
        Node channel =
            new Node(Kind.CHANNEL, process.key(), "c".repeat(1 + random.nextInt(30)), "7");
        nodes.add(channel);
        edges.add(new Edge(process, channel, Relation.SENDS, false));
        Node partner = processes.get(random.nextInt(processes.size()));
        edges.add(new Edge(channel, partner, Relation.PARTNER, false));
      }
      Scene scene = WaitDiagram.lay(new WaitGraph(nodes, edges), WIDTH, HEIGHT);

      requireNoOverlap(scene);
      assertThat(arrows(scene))
          .hasSize(edges.size())
          .noneMatch(arrow -> arrow.ink().equals(Ink.FAULT));
    }
  }

  private static void requireNoOverlap(Scene scene) {
    Rectangle2D whole = new Rectangle2D.Double(0, 0, scene.width(), scene.height());
    for (Scene.Tip node : scene.tips()) {
      assertThat(whole.contains(node.area())).as(node.text()).isTrue();
      assertThat(scene.tips())
          .filteredOn(other -> other.area().intersects(node.area()))
          .containsExactly(node);
    }
  }

  /** The outline of a box has corners; an arrow is one curve. */
  private static List<Scene.Line> arrows(Scene scene) {
    return scene.figures().stream()
        .filter(Scene.Line.class::isInstance)
        .map(Scene.Line.class::cast)
        .filter(line -> !(line.shape() instanceof RoundRectangle2D))
        .toList();
  }

  static WaitGraph ring(int seats) {
    List<Node> nodes = new ArrayList<>(processes(seats));
    List<Edge> edges = new ArrayList<>();
    for (int seat = 0; seat < seats; seat++) {
      int next = (seat + 1) % seats;
      Node fork = new Node(Kind.VARIABLE, next, "free[" + (next + 1) + "]", "false");
      nodes.add(fork);
      edges.add(new Edge(nodes.get(seat), fork, Relation.AWAITS, true));
      edges.add(new Edge(fork, nodes.get(next), Relation.WRITTEN_BY, true));
    }
    return new WaitGraph(nodes, edges);
  }

  private static List<Node> processes(int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(lane -> new Node(Kind.PROCESS, lane, "philosopher " + lane, ""))
        .toList();
  }
}
