package edison.vm.debug;

import edison.vm.CodePosition;
import edison.vm.Stop;
import edison.vm.stepping.Interleaving;
import java.util.List;
import java.util.Optional;

/**
 * The state after one step.
 *
 * @param process the number of the process that took the step
 * @param lane that process's lane
 * @param line the line of the step
 * @param position where the step began, in the program's own code
 * @param waited whether the step found all guards false
 * @param standings those of the processes alive afterwards
 * @param time the clock as the step left it
 * @param end how the run ended with this step, if it did
 */
record Moment(
    int process,
    int lane,
    String label,
    int line,
    CodePosition position,
    List<StepEvent> events,
    Optional<StepView.Caller> caller,
    boolean waited,
    boolean isInCycle,
    Standings standings,
    Interleaving.Bookmark bookmark,
    long outputLength,
    long time,
    Optional<Stop> end) {
  /** The step that led here, given the moment's number and the names of the lanes. */
  StepView step(long number, List<String> names) {
    return new StepView(number, lane, label, "", line, events, caller, isInCycle).namedBy(names);
  }
}
