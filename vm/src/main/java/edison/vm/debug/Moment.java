package edison.vm.debug;

import edison.vm.CodePosition;
import edison.vm.Stop;
import edison.vm.stepping.Interleaving.Bookmark;
import java.util.Optional;

/**
 * The state after one step.
 *
 * @param process the number of the process that took the step
 * @param lane that process's lane
 * @param line the line of the step
 * @param passed the {@code when} statement in which the step found a guard true, if any
 * @param waited whether the step found all guards false
 * @param standings those of the processes alive afterwards
 * @param end how the run ended with this step, if it did
 */
record Moment(
    int process,
    int lane,
    int line,
    Optional<CodePosition> passed,
    boolean waited,
    Standings standings,
    Bookmark bookmark,
    long outputLength,
    Optional<Stop> end) {}
