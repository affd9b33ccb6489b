package edison.app.session.debug;

import edison.app.session.report.Words;
import edison.vm.Stop;
import edison.vm.debug.DebugView;
import edison.vm.debug.ProcessView;
import edison.vm.debug.StepView;
import edison.vm.debug.Timeline;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * All that the debugger shows of one moment.
 *
 * @param hasChangedCourse whether the user has left the schedule that was first recorded
 * @param isOutrun whether the program has since run on, too fast to be watched
 */
public record DebugSnapshot(
    DebugView view, Timeline timeline, boolean hasChangedCourse, boolean isOutrun) {
  public static final String RUNNING = "Running. Pause it to look inside.";

  DebugSnapshot outrun() {
    return new DebugSnapshot(view, timeline, hasChangedCourse, true);
  }

  public Optional<ProcessView> process(int lane) {
    return view.processes().stream().filter(process -> process.lane() == lane).findFirst();
  }

  /** The process that the schedule moves next, or else the one that moved last. */
  public int leadingLane() {
    return view.processes().stream()
        .filter(process -> process.state() == ProcessView.State.RUNNING)
        .map(ProcessView::lane)
        .findFirst()
        .orElse(view.step().lane());
  }

  public boolean isSameMoment(DebugSnapshot other) {
    return isOutrun == other.isOutrun
        && view.moment() == other.view.moment()
        && view.step().equals(other.view.step());
  }

  /** What a process is doing, in words. */
  public String stateOf(ProcessView process) {
    if (process.lane() == view.step().lane()
        && view.end().orElse(Stop.PAUSED) instanceof Stop.Failed failed) {
      return "failed: " + failed.failure().reason().text();
    }
    if (process.awaited().isEmpty()) {
      return process.state().name().toLowerCase(Locale.ROOT);
    }
    String values =
        process.valuesRead().stream()
            .map(value -> value.name() + " = " + value.text())
            .collect(Collectors.joining(", "));
    return "waits for " + process.awaited().get() + (values.isEmpty() ? "" : "; " + values);
  }

  /** Whose step led here, and where. */
  public String headline() {
    if (isOutrun) {
      return RUNNING;
    }
    StepView step = view.step();
    if (view.moment() == 0) {
      return "At the start";
    }
    return "Step %s: %s, line %s"
        .formatted(Words.number(view.moment()), step.process(), step.line());
  }

  /** What happened in that step. */
  public String events() {
    return isOutrun ? "" : view.step().text();
  }
}
