package edison.app.workbench.debugview;

import edison.app.workbench.debug.DebugControl;
import edison.app.workbench.layout.Placeholder;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** The steps around the present moment. */
public final class TraceView {
  private final Placeholder view = new Placeholder(new JPanel());

  public TraceView(DebugControl debugging) {
    view.showInstead("While you debug, the steps are listed here.");
  }

  public JComponent component() {
    return view.component();
  }
}
