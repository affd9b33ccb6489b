package edison.vm.debug;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The last steps of a run in which a variable changed, or a process passed a guard or began to
 * wait.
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
    return new Story(steps, view.moment() == 0);
  }
}
