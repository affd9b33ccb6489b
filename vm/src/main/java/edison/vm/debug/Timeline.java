package edison.vm.debug;

import edison.vm.debug.ProcessView.State;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the processes did from one moment to another. Step n leads from moment n - 1 to moment n.
 *
 * <p>There is a new one after every step, and a whole history can have millions of spans, so they
 * are worked out only for the stretch that is asked for.
 */
public final class Timeline {
  public static final Timeline EMPTY = new Timeline(0, List.of(), List.of(), new Moment[1]);

  /** One process; where it has no span, it was not alive. */
  public record Lane(int lane, String name) {}

  /** A process was running, ready or waiting between two moments. */
  public record Span(int lane, State state, long from, long to) {}

  /** The step of one lane that led to this moment let another lane go on. */
  public record Waking(int from, int to, long moment) {}

  private final long first;
  private final List<Lane> lanes;

  private final List<String> names;
  private final Moment[] moments;

  private Timeline(long first, List<Lane> lanes, List<String> names, Moment[] moments) {
    this.first = first;
    this.lanes = lanes;
    this.names = names;
    this.moments = moments;
  }

  static Timeline of(History history, List<String> names) {
    Moment[] moments = new Moment[(int) (history.last() - history.first()) + 1];
    BitSet seen = new BitSet();
    Standings known = Standings.NONE;
    for (int index = 0; index < moments.length; index++) {
      moments[index] = history.at(history.first() + index);
      Standings standings = moments[index].standings();
      if (index + 1 < moments.length && !standings.sharesPlacesWith(known)) {
        known = standings;
        for (int place = 0; place < standings.size(); place++) {
          seen.set(standings.lane(place));
        }
      }
    }
    List<Lane> lanes = seen.stream().mapToObj(lane -> new Lane(lane, names.get(lane))).toList();
    return new Timeline(history.first(), lanes, names, moments);
  }

  public long first() {
    return first;
  }

  public long last() {
    return first + moments.length - 1;
  }

  public List<Lane> lanes() {
    return lanes;
  }

  /** The spans between two moments, cut off there, in the order in which they begin. */
  public List<Span> spans(long from, long to) {
    List<Span> spans = new ArrayList<>();
    Map<Integer, Integer> latest = new HashMap<>();
    for (long step = Math.max(from, first) + 1; step <= Math.min(to, last()); step++) {
      Standings before = standingsAt(step - 1);
      for (int place = 0; place < before.size(); place++) {
        int lane = before.lane(place);
        State state =
            lane == moverTo(step)
                ? State.RUNNING
                : before.waits(place) ? State.WAITING : State.READY;
        Integer index = latest.get(lane);
        if (index != null
            && spans.get(index).state() == state
            && spans.get(index).to() == step - 1) {
          spans.set(index, new Span(lane, state, spans.get(index).from(), step));
        } else {
          latest.put(lane, spans.size());
          spans.add(new Span(lane, state, step - 1, step));
        }
      }
    }
    return spans;
  }

  /** The wakings by the steps between two moments. */
  public List<Waking> wakings(long from, long to) {
    List<Waking> wakings = new ArrayList<>();
    for (long step = Math.max(from, first) + 1; step <= Math.min(to, last()); step++) {
      Standings before = standingsAt(step - 1);
      for (int place = 0; place < before.size(); place++) {
        if (before.waits(place)
            && before.lane(place) != moverTo(step)
            && before.isFreeIn(standingsAt(step), place)) {
          wakings.add(new Waking(moverTo(step), before.lane(place), step));
        }
      }
    }
    return wakings;
  }

  /** The steps between two moments in which something happened. */
  public List<StepView> steps(long from, long to) {
    List<StepView> steps = new ArrayList<>();
    for (long step = Math.max(from, first) + 1; step <= Math.min(to, last()); step++) {
      Moment moment = moments[(int) (step - first)];
      if (!moment.events().isEmpty()) {
        steps.add(moment.step(step, names));
      }
    }
    return steps;
  }

  private int moverTo(long moment) {
    return moments[(int) (moment - first)].lane();
  }

  private Standings standingsAt(long moment) {
    return moments[(int) (moment - first)].standings();
  }
}
