package edison.vm.debug;

import edison.vm.debug.Lanes.Standing;
import edison.vm.debug.ProcessView.State;
import edison.vm.debug.Timeline.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Draws a timeline from a history. */
final class Timelines {
  private Timelines() {}

  static Timeline of(History history, Lanes lanes) {
    Map<Integer, List<Span>> spans = new TreeMap<>();
    List<Timeline.Waking> wakings = new ArrayList<>();
    long from = history.first();
    for (long number = history.first() + 1; number <= history.last(); number++) {
      List<Standing> before = history.at(number - 1).standings();
      Moment moment = history.at(number);
      boolean isChange = !before.equals(moment.standings());
      if (isChange || number == history.last() || history.at(number + 1).lane() != moment.lane()) {
        for (Standing standing : before) {
          State state =
              standing.lane() == moment.lane()
                  ? State.RUNNING
                  : standing.waits() ? State.WAITING : State.READY;
          extend(
              spans.computeIfAbsent(standing.lane(), lane -> new ArrayList<>()),
              new Span(state, from, number));
          if (isChange
              && state == State.WAITING
              && moment.standings().contains(new Standing(standing.lane(), false))) {
            wakings.add(new Timeline.Waking(moment.lane(), standing.lane(), number));
          }
        }
        from = number;
      }
    }
    List<Timeline.Lane> drawn = new ArrayList<>();
    spans.forEach((lane, its) -> drawn.add(new Timeline.Lane(lane, lanes.name(lane), its)));
    return new Timeline(history.first(), history.last(), drawn, wakings);
  }

  private static void extend(List<Span> spans, Span added) {
    Span last = spans.isEmpty() ? null : spans.get(spans.size() - 1);
    if (last != null && last.state() == added.state() && last.to() == added.from()) {
      spans.set(spans.size() - 1, new Span(added.state(), last.from(), added.to()));
    } else {
      spans.add(added);
    }
  }
}
