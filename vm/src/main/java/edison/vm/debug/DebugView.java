package edison.vm.debug;

import edison.vm.Stop;
import java.util.List;
import java.util.Optional;

/**
 * A run at one moment. Moments count steps from the start of the run.
 *
 * @param first the earliest moment that can be gone back to
 * @param last the latest moment that has been recorded
 * @param step the step that led here
 * @param end the failure, race or end with which the run stopped at this moment
 */
public record DebugView(
    long moment,
    long first,
    long last,
    StepView step,
    List<ProcessView> processes,
    WaitGraph waits,
    Optional<Stop> end) {
  public DebugView {
    processes = List.copyOf(processes);
  }
}
