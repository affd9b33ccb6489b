package edison.app.workbench.debugview;

import edison.app.workbench.debug.DebugControl;
import edison.app.workbench.layout.Placeholder;
import edison.vm.inspect.Value;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;

/** The variables that processes share, whichever process is chosen. */
public final class CommonVariablesView {
  private final DebugControl debugging;
  private final Variables variables;
  private final Placeholder view;

  public CommonVariablesView(DebugControl debugging) {
    this.debugging = debugging;
    variables = new Variables("Common Variables", 0, debugging);
    view = new Placeholder(variables.component());
    debugging.addListener(this::refresh);
    refresh();
  }

  public JComponent component() {
    return view.component();
  }

  private void refresh() {
    Optional<List<Value>> common = debugging.snapshot().map(shown -> shown.view().common());
    if (common.isEmpty()) {
      view.showInstead("Double-click a variable here\nto stop a run when it changes.");
    } else if (common.get().isEmpty()) {
      boolean goesOn = debugging.snapshot().orElseThrow().view().canGoOn();
      view.showInstead(goesOn ? "No variable is shared." : "The run has ended.");
    } else {
      variables.showValues(common.get());
      view.showContent();
    }
  }
}
