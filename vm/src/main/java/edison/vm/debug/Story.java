package edison.vm.debug;

import edison.vm.Stop;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * The last steps of a run in which a variable changed, or a process passed a guard or began to
 * wait; then the failing step, or the two uses of a race.
 *
 * @param isWhole false if there were earlier ones
 */
public record Story(List<StepView> steps, boolean isWhole) {
  private static final int MOST_STEPS = 60;
  private static final int MOST_MOMENTS = 2000;

  public Story {
    steps = List.copyOf(steps);
  }

  /** Reads backwards from where the debugger stands, and returns it there. */
  public static Story of(Debugger debugger) {
    List<StepView> steps = new ArrayList<>();
    DebugView view = debugger.view();
    long end = view.moment();
    List<StepView> ending = endingOf(view);
    while (view.moment() > view.first()
        && steps.size() < MOST_STEPS
        && end - view.moment() < MOST_MOMENTS) {
      if (view.step().isEventful()) {
        steps.add(view.step());
      }
      debugger.stepBack();
      view = debugger.view();
    }
    debugger.goTo(end);
    Collections.reverse(steps);
    steps.addAll(ending);
    return new Story(steps, view.moment() == 0);
  }

  private static List<StepView> endingOf(DebugView view) {
    Stop end = view.end().orElse(Stop.PAUSED);
    if (end instanceof Stop.Race race) {
      return Stream.of(race.first(), race.second())
          .flatMap(
              use ->
                  stepsOf(
                      view,
                      use.process(),
                      (use.writes() ? "is about to write " : "is about to read ")
                          + race.variable()))
          .toList();
    }
    if (end instanceof Stop.Failed failed) {
      StepView step = view.step();
      String what = "fails: " + failed.failure().reason().text();
      return List.of(
          StepView.remark(view.moment(), step.lane(), step.process(), step.line(), what));
    }
    return List.of();
  }

  private static Stream<StepView> stepsOf(DebugView view, String name, String what) {
    return view.processes().stream()
        .filter(process -> process.name().equals(ProcessView.titleOf(name)))
        .map(
            process ->
                StepView.remark(
                    view.moment(), process.lane(), process.name(), process.line(), what));
  }
}
