package edison.vm.debug;

import edison.vm.Stop;
import edison.vm.inspect.Value;
import java.util.List;
import java.util.Optional;

/**
 * A run at one moment. Moments count steps from the start of the run.
 *
 * @param first the earliest moment that can be gone back to
 * @param last the latest moment that has been recorded
 * @param step the step that led here
 * @param common the variables of the program itself, which the processes that it starts can reach
 * @param cycle the first round of a replayed cycle, once that has been recorded
 * @param end the failure, race or end with which the run stopped at this moment
 */
public record DebugView(
    long moment,
    long first,
    long last,
    StepView step,
    List<ProcessView> processes,
    List<Value> common,
    WaitGraph waits,
    Optional<Cycle> cycle,
    Optional<Stop> end) {
  public DebugView {
    processes = List.copyOf(processes);
    common = List.copyOf(common);
  }

  /** The steps from one moment to another, after which all is as it was. */
  public record Cycle(long from, long to) {}

  /**
   * Only a failure or the program's end stops a run for good; any other end can be stepped past.
   */
  public boolean canGoOn() {
    return end.map(DebugView::canBePassed).orElse(true);
  }

  static boolean canBePassed(Stop end) {
    return !(end instanceof Stop.Failed || end instanceof Stop.Ended);
  }
}
