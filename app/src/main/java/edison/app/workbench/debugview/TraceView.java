package edison.app.workbench.debugview;

import edison.app.session.debug.DebugSnapshot;
import edison.app.workbench.debug.DebugControl;
import edison.app.workbench.layout.Placeholder;
import java.util.List;
import javax.swing.JComponent;

/** The steps around the present moment in which something happened. Selecting one goes to it. */
public final class TraceView {
  /** At least so many steps are covered on either side. */
  private static final int REACH = 500;

  private final DebugControl debugging;
  private final StepTable steps;
  private final Placeholder view;

  public TraceView(DebugControl debugging) {
    this.debugging = debugging;
    steps = new StepTable("Trace", debugging::goTo);
    view = new Placeholder(steps.component());
    debugging.addListener(this::refresh);
    refresh();
  }

  public JComponent component() {
    return view.component();
  }

  private void refresh() {
    if (debugging.snapshot().isEmpty()) {
      view.showInstead("While you debug,\nthe steps are listed here.");
      return;
    }
    DebugSnapshot snapshot = debugging.snapshot().get();
    long now = snapshot.view().moment();
    // The stretch moves in jumps, so that a click does not shift the rows under the pointer.
    long middle = now - now % REACH;
    steps.show(snapshot.timeline().steps(middle - REACH, middle + 2 * REACH), List.of());
    steps.follow(now);
    view.showContent();
  }
}
