package edison.vm.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What one step did.
 *
 * @param moment the moment that it led to
 * @param changes such as {@code fork[2] := true}
 * @param passed the guards of a {@code when} statement that it has entered
 * @param awaited the guards or the partner on which it began to wait
 */
public record StepView(
    long moment,
    int lane,
    String process,
    int line,
    List<String> changes,
    Optional<String> passed,
    Optional<String> awaited) {
  public StepView {
    changes = List.copyOf(changes);
  }

  /** A line of a story that tells of no change. */
  static StepView remark(long moment, int lane, String process, int line, String text) {
    return new StepView(
        moment, lane, process, line, List.of(text), Optional.empty(), Optional.empty());
  }

  /** In the order in which they happened. */
  public List<StepEvent> events() {
    List<StepEvent> events = new ArrayList<>();
    passed.ifPresent(guards -> events.add(new StepEvent.Pass(guards)));
    for (String change : changes) {
      String[] sides = change.split(" := ", 2);
      if (sides.length == 2) {
        events.add(new StepEvent.Write(sides[0], sides[1]));
      }
    }
    awaited.ifPresent(guards -> events.add(new StepEvent.Wait(guards)));
    return events;
  }

  public boolean isEventful() {
    return !text().isEmpty();
  }

  /** All of it on one line. */
  public String text() {
    List<String> parts = new ArrayList<>();
    passed.ifPresent(guards -> parts.add("passes when " + guards));
    parts.addAll(changes);
    awaited.ifPresent(guards -> parts.add("waits for " + guards));
    return String.join("; ", parts);
  }
}
