package edison.app.workbench.debugview;

import edison.app.session.report.Words;
import edison.app.workbench.debug.ProcessMarks;
import edison.app.workbench.scene.Ink;
import edison.app.workbench.scene.Lettering;
import edison.app.workbench.scene.Scene;
import edison.vm.debug.ProcessView;
import edison.vm.debug.StepEvent;
import edison.vm.debug.StepView;
import edison.vm.debug.Timeline;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Lays out a stretch of a run: a lane for each process that lives then, and from left to right a
 * column for each step, as wide as what the step has to say.
 */
final class SequenceChart {
  static final double LANE = 22;
  private static final double MARGIN = 8;
  private static final double TOP = 2;
  private static final double BAR = 5;
  private static final double BOX = 17;
  private static final double PADDING = 6;

  /** A step in which nothing happened stays wide enough to click on. */
  private static final double NARROWEST_STEP = 7;

  private static final double WIDEST_TEXT = 150;
  private static final double WIDEST_NAME = 115;

  /** Where a chart that has to move on puts the present, as a share of its width. */
  private static final double PLACE_OF_PRESENT = 0.75;

  /** The strength of the ink for steps that have been gone back over. */
  private static final float FUTURE = 0.4f;

  /** One step: the words on its bar, and then the arrows of its messages. */
  private record Column(String words, List<StepEvent.Message> messages, String tip) {
    static final Column SILENT = new Column("", List.of(), "");

    static Column of(StepView step) {
      return new Column(
          Lettering.SMALL.fit(wordsOf(step.events()), WIDEST_TEXT),
          step.events().stream()
              .filter(StepEvent.Message.class::isInstance)
              .map(StepEvent.Message.class::cast)
              .toList(),
          "%s, line %s: %s".formatted(step.process(), step.line(), step.text()));
    }

    double boxWidth() {
      return words.isEmpty() ? 0 : Lettering.SMALL.width(words) + 2 * PADDING + 2;
    }

    double width() {
      return Math.max(
          NARROWEST_STEP, boxWidth() + messages.stream().mapToDouble(SequenceChart::widthOf).sum());
    }
  }

  private final Timeline timeline;
  private final long from;
  private final List<Column> columns = new ArrayList<>();

  /** Where each moment lies, which is where the column of the step that led to it ends. */
  private final List<Double> edges = new ArrayList<>();

  private final List<Timeline.Span> spans;
  private final List<Timeline.Lane> lanes;
  private final Map<Integer, Integer> rows = new HashMap<>();

  /** The steps after one moment and up to another; the last is the first to reach the width. */
  private SequenceChart(Timeline timeline, long from, long to, double width) {
    this.timeline = timeline;
    this.from = Math.max(timeline.first(), Math.min(from, timeline.last()));
    long end = Math.min(to, timeline.last());
    Map<Long, StepView> steps = stepsOf(timeline, this.from, end);
    edges.add(namesWidth(timeline));
    while (to() < end && right() < width) {
      Column column = columnOf(steps, to() + 1);
      columns.add(column);
      edges.add(right() + column.width());
    }
    spans = timeline.spans(this.from, to());
    Set<Integer> alive = spans.stream().map(Timeline.Span::lane).collect(Collectors.toSet());
    lanes = timeline.lanes().stream().filter(lane -> alive.contains(lane.lane())).toList();
    lanes.forEach(lane -> rows.put(lane.lane(), rows.size()));
  }

  static SequenceChart between(Timeline timeline, long from, long to) {
    return new SequenceChart(timeline, from, to, Double.POSITIVE_INFINITY);
  }

  /** As many of the steps after a moment as fill a width. */
  static SequenceChart after(Timeline timeline, long from, double width) {
    return new SequenceChart(timeline, from, from + mostSteps(width), width);
  }

  /** As {@link #after} if that shows the step that led to {@code now}; else moved until it does. */
  static SequenceChart showing(Timeline timeline, long now, long from, double width) {
    double room = width - namesWidth(timeline) - MARGIN;
    long latest = startFor(timeline, timeline.last(), room);
    SequenceChart unmoved = after(timeline, Math.min(from, latest), width);
    boolean hasBegun = now > unmoved.from || (now == unmoved.from && now == timeline.first());
    if (hasBegun && now <= unmoved.to() && unmoved.x(now) <= width - MARGIN) {
      return unmoved;
    }
    return after(
        timeline, Math.min(startFor(timeline, now, room * PLACE_OF_PRESENT), latest), width);
  }

  /** The earliest moment from which the steps up to another fit a room; one step always does. */
  private static long startFor(Timeline timeline, long end, double room) {
    Map<Long, StepView> steps = stepsOf(timeline, end - mostSteps(room), end);
    long start = end;
    double left = room;
    while (start > timeline.first()) {
      left -= columnOf(steps, start).width();
      if (left < 0 && start < end) {
        break;
      }
      start--;
    }
    return start;
  }

  long from() {
    return from;
  }

  long to() {
    return from + columns.size();
  }

  /** The moment after the step at a place; left of all steps, the moment before them. */
  long momentAt(double x) {
    return Math.min(to(), from + edges.stream().filter(edge -> edge < x).count());
  }

  /** The beginning of a lane, if the chart has it. */
  Optional<Rectangle2D> headOf(int lane) {
    return Optional.ofNullable(rows.get(lane))
        .map(row -> new Rectangle2D.Double(0, y(lane) - LANE / 2 - TOP, 1, LANE + 2 * TOP));
  }

  Scene scene(long now) {
    Scene.Builder scene = new Scene.Builder();
    double height = lanes.size() * LANE + 2 * TOP;
    if (now > from && now <= to()) {
      scene.fill(
          new Rectangle2D.Double(x(now - 1), 0, x(now) - x(now - 1), height),
          Ink.ACCENT.thinned(0.1f));
    }
    lanes.forEach(lane -> addName(scene, lane));
    for (Timeline.Span span : spans) {
      addBar(scene, span, span.from(), Math.min(span.to(), now), 1);
      addBar(scene, span, Math.max(span.from(), now), span.to(), FUTURE);
    }
    if (now >= from && now <= to()) {
      scene.line(new Line2D.Double(x(now), 0, x(now), height), Ink.ACCENT, 1.5f, false);
    }
    for (Timeline.Span span : spans) {
      if (span.state() == ProcessView.State.RUNNING) {
        for (long moment = span.from() + 1; moment <= span.to(); moment++) {
          addStep(scene, moment, span.lane(), moment <= now ? 1 : FUTURE, height);
        }
      }
    }
    for (Timeline.Waking waking : timeline.wakings(from, to())) {
      if (column(waking.moment()).messages().isEmpty()) {
        Ink ink = Ink.QUIET.thinned(waking.moment() <= now ? 1 : FUTURE);
        double start = column(waking.moment()).words().isEmpty() ? BAR : BOX;
        addArrow(scene, x(waking.moment()) - 4, waking.from(), start, waking.to(), ink, true);
      }
    }
    return scene.build(right() + MARGIN, height);
  }

  private void addName(Scene.Builder scene, Timeline.Lane lane) {
    String name = Lettering.PLAIN.fit(nameOf(lane), WIDEST_NAME);
    double y = y(lane.lane());
    scene.fill(new Ellipse2D.Double(MARGIN, y - 4, 8, 8), inkOf(lane.lane()));
    scene.label(name, MARGIN + 13 + Lettering.PLAIN.width(name) / 2, y, Lettering.PLAIN, Ink.TEXT);
    scene.tip(new Rectangle2D.Double(0, y - LANE / 2, x(from), LANE), lane.name());
  }

  /** Running is a solid bar, waiting a hollow one, and being ready a thin line. */
  private void addBar(
      Scene.Builder scene, Timeline.Span span, long start, long end, float strength) {
    if (start >= end) {
      return;
    }
    Ink ink = inkOf(span.lane()).thinned(strength);
    double y = y(span.lane());
    Rectangle2D bar = new Rectangle2D.Double(x(start), y - BAR / 2, x(end) - x(start), BAR);
    switch (span.state()) {
      case RUNNING -> scene.fill(bar, ink);
      case WAITING -> scene.box(bar, 0, ink.thinned(0.1f), ink.thinned(0.7f), 1);
      case READY -> scene.line(new Line2D.Double(x(start), y, x(end), y), ink, 1, false);
      case ENDED -> {}
    }
  }

  private void addStep(Scene.Builder scene, long moment, int lane, float strength, double height) {
    Column column = column(moment);
    double left = x(moment - 1);
    scene.tip(
        new Rectangle2D.Double(left, 0, x(moment) - left, height),
        ("Step " + Words.number(moment) + "\n" + column.tip()).strip());
    Ink text = Ink.TEXT.thinned(strength);
    if (!column.words().isEmpty()) {
      Ink ink = inkOf(lane).thinned(strength);
      Rectangle2D box =
          new Rectangle2D.Double(left + 1, y(lane) - BOX / 2, column.boxWidth() - 2, BOX);
      scene.box(box, 6, ink.thinned(0.16f), ink, 1);
      scene.label(column.words(), box.getCenterX(), y(lane), Lettering.SMALL, text);
      left += column.boxWidth();
    }
    for (StepEvent.Message message : column.messages()) {
      int sender = message.sender().lane();
      int receiver = message.receiver().lane();
      addArrow(scene, left + PADDING + 1, sender, BAR, receiver, text, false);
      // Between the sender's lane and the next, where no bar is.
      double side = rows.getOrDefault(receiver, 0) < rows.getOrDefault(sender, 0) ? -1 : 1;
      double y = y(rows.containsKey(sender) ? sender : lane) + side * LANE / 2;
      scene.label(
          captionOf(message),
          left + (widthOf(message) + PADDING) / 2 + 2,
          y,
          Lettering.SMALL,
          text);
      left += widthOf(message);
    }
  }

  /** {@code thickness} is that of what the arrow starts from. */
  private void addArrow(
      Scene.Builder scene,
      double x,
      int source,
      double thickness,
      int target,
      Ink ink,
      boolean isDashed) {
    if (rows.containsKey(source) && rows.containsKey(target)) {
      double way = Math.signum(y(target) - y(source));
      Point2D tail = new Point2D.Double(x, y(source) + way * thickness / 2);
      Point2D tip = new Point2D.Double(x, y(target) - way * BAR / 2);
      scene.line(new Line2D.Double(x, tail.getY(), x, tip.getY() - way * 4), ink, 1.2f, isDashed);
      scene.arrowHead(tail, tip, ink);
    }
  }

  private Column column(long moment) {
    return columns.get((int) (moment - from - 1));
  }

  private double x(long moment) {
    return edges.get((int) (moment - from));
  }

  private double right() {
    return edges.get(edges.size() - 1);
  }

  private double y(int lane) {
    return TOP + (rows.get(lane) + 0.5) * LANE;
  }

  private static String nameOf(Timeline.Lane lane) {
    return ProcessMarks.briefName(lane.name(), lane.lane());
  }

  private static Ink inkOf(int lane) {
    return Ink.of(ProcessMarks.colourKey(lane));
  }

  private static long mostSteps(double width) {
    return (long) (Math.max(0, width) / NARROWEST_STEP) + 1;
  }

  private static double namesWidth(Timeline timeline) {
    // Measuring is dear, and the widest of thousands of names is among the longest.
    double widest =
        timeline.lanes().stream()
            .map(SequenceChart::nameOf)
            .sorted(Comparator.comparingInt(String::length).reversed())
            .limit(8)
            .mapToDouble(Lettering.PLAIN::width)
            .max()
            .orElse(0);
    return Math.min(widest, WIDEST_NAME) + 2 * MARGIN + 15;
  }

  private static Map<Long, StepView> stepsOf(Timeline timeline, long from, long to) {
    return timeline.steps(from, to).stream()
        .collect(Collectors.toMap(StepView::moment, step -> step));
  }

  private static Column columnOf(Map<Long, StepView> steps, long moment) {
    return steps.containsKey(moment) ? Column.of(steps.get(moment)) : Column.SILENT;
  }

  /** What a step has read, or the guard that it passed, is told only if it did nothing more. */
  private static String wordsOf(List<StepEvent> events) {
    return without(StepEvent.Pass.class, without(StepEvent.Read.class, events)).stream()
        .filter(event -> !(event instanceof StepEvent.Message))
        .map(
            event ->
                event instanceof StepEvent.Write write
                    ? write.variable() + " := " + write.value()
                    : event.text())
        .collect(Collectors.joining("; "));
  }

  private static List<StepEvent> without(Class<? extends StepEvent> kind, List<StepEvent> events) {
    List<StepEvent> rest = events.stream().filter(event -> !kind.isInstance(event)).toList();
    return rest.isEmpty() ? events : rest;
  }

  private static String captionOf(StepEvent.Message message) {
    String value = message.value().isEmpty() ? "" : " ! " + message.value();
    return Lettering.SMALL.fit(message.channel() + value, WIDEST_TEXT);
  }

  private static double widthOf(StepEvent.Message message) {
    return Lettering.SMALL.width(captionOf(message)) + 3 * PADDING;
  }
}
