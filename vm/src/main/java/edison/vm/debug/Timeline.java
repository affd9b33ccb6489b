package edison.vm.debug;

import java.util.List;

/**
 * What the processes did from one moment to another. Step n leads from moment n - 1 to moment n.
 */
public record Timeline(long first, long last, List<Lane> lanes, List<Waking> wakings) {
  public Timeline {
    lanes = List.copyOf(lanes);
    wakings = List.copyOf(wakings);
  }

  /** One process; where it has no span, it was not alive. */
  public record Lane(int lane, String name, List<Span> spans) {
    public Lane {
      spans = List.copyOf(spans);
    }
  }

  /** A process was running, ready or waiting between two moments. */
  public record Span(ProcessView.State state, long from, long to) {}

  /** The step of one lane that led to this moment let another lane go on. */
  public record Waking(int from, int to, long moment) {}
}
