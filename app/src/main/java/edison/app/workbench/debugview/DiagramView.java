package edison.app.workbench.debugview;

import edison.app.workbench.debug.DebugControl;
import edison.app.workbench.layout.Placeholder;
import edison.app.workbench.look.Prompts;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** Who waits for whom. */
public final class DiagramView {
  private final Placeholder view = new Placeholder(new JPanel());

  public DiagramView(DebugControl debugging, Prompts prompts) {
    view.showInstead("While you debug, this shows who waits for whom.");
  }

  public JComponent component() {
    return view.component();
  }
}
