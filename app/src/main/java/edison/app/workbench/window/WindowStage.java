package edison.app.workbench.window;

import edison.app.workbench.document.LineMark;
import edison.app.workbench.document.OpenText;
import edison.app.workbench.editor.EditorPane;
import edison.app.workbench.editor.Editors;
import edison.app.workbench.layout.Layout;
import edison.app.workbench.run.Stage;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import javax.swing.JComponent;

/** Does for a run what it asks of the window. The tools and editors are made after it. */
record WindowStage(Panes panes, StatusBar status, Supplier<Tools> tools, Supplier<Editors> editors)
    implements Stage {
  @Override
  public Layout layout() {
    return panes.layouts.current();
  }

  @Override
  public void showLayout(Layout layout) {
    panes.layouts.show(layout);
  }

  @Override
  public void focusTerminal() {
    tools.get().terminal.focus();
  }

  @Override
  public void leaveTerminal() {
    if (layout() != Layout.MACHINE && tools.get().terminal.hasKeyboard()) {
      panes.centre.cycle(0);
    }
  }

  @Override
  public void showTerminal() {
    tools.get().terminal.show();
  }

  @Override
  public void showProblems() {
    tools.get().problems.show();
  }

  @Override
  public void showTab(String title, JComponent view) {
    panes.show(title, view);
  }

  @Override
  public void tell(String news) {
    status.showActivity(news);
  }

  @Override
  public void mark(OpenText text, List<LineMark> marks) {
    editors.get().mark(text, marks);
  }

  @Override
  public void clearMarks() {
    editors.get().clearMarks();
  }

  @Override
  public void showExploration() {
    boolean arrives = layout() != Layout.DEBUG;
    tools.get().exploration.show();
    if (arrives) {
      panes.centre.cycle(0);
    }
  }

  @Override
  public void showDebugger() {
    if (layout() != Layout.DEBUG) {
      tools.get().chart.show();
      tools.get().terminal.show();
      panes.centre.cycle(0);
    }
  }

  @Override
  public Set<Integer> breakpoints(OpenText text) {
    return editors.get().of(text).map(EditorPane::breakpointLines).orElse(Set.of());
  }
}
