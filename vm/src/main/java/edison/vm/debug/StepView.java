package edison.vm.debug;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What one step did.
 *
 * @param moment the moment that it led to
 * @param label what the machine calls the process; see {@link ProcessNames}
 * @param process its name
 * @param events in the order in which they happened
 * @param caller the call that says which variables the step's own statement is about
 * @param isInCycle whether it belongs to the part of a schedule that repeats for ever
 */
public record StepView(
    long moment,
    int lane,
    String label,
    String process,
    int line,
    List<StepEvent> events,
    Optional<Caller> caller,
    boolean isInCycle) {
  public StepView {
    events = List.copyOf(events);
  }

  /** A call that passes a variable, such as {@code wait(paper)}, and its line. */
  public record Caller(String call, int line) {}

  public boolean isEventful() {
    return !events.isEmpty();
  }

  /** All of its events on one line. */
  public String text() {
    return events.stream().map(StepEvent::text).collect(Collectors.joining("; "));
  }

  StepView with(List<StepEvent> others) {
    return new StepView(moment, lane, label, process, line, others, caller, isInCycle);
  }

  /** A name gains its label when a second process comes to run the same, so it is put in late. */
  StepView namedBy(List<String> names) {
    List<StepEvent> named = events.stream().map(event -> event.namedBy(names)).toList();
    return new StepView(moment, lane, label, names.get(lane), line, named, caller, isInCycle);
  }
}
