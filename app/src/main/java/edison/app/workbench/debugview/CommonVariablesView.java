package edison.app.workbench.debugview;

import edison.app.workbench.debug.DebugControl;
import edison.app.workbench.layout.Placeholder;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** The variables that processes share. */
public final class CommonVariablesView {
  private final Placeholder view = new Placeholder(new JPanel());

  public CommonVariablesView(DebugControl debugging) {
    view.showInstead("While you debug, the variables that processes share stand here.");
  }

  public JComponent component() {
    return view.component();
  }
}
