package edison.app.workbench.window;

import static edison.app.workbench.EventThread.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import edison.app.home.UserFolders;
import edison.app.workbench.EventThread;
import edison.app.workbench.ScriptedPrompts;
import edison.app.workbench.document.LineMark;
import edison.app.workbench.document.OpenText;
import edison.app.workbench.layout.Layout;
import edison.app.workbench.run.Stage;
import edison.app.workbench.settings.DelayedWrites;
import edison.app.workbench.settings.Settings;
import edison.disks.SampleDisks;
import edison.panel.machine.TerminalLine;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.swing.JComponent;

/** A desk without a window, and a record of what it would have shown. */
final class Backstage implements Stage, AutoCloseable {
  final ScriptedPrompts prompts = new ScriptedPrompts();
  final Set<Integer> breakpoints = new HashSet<>();
  final Desk desk;
  String status = "";
  Layout layout = Layout.WRITE;
  List<LineMark> marks = List.of();

  private final DelayedWrites writes =
      new DelayedWrites((file, problem) -> prompts.error("", problem.toString()));

  Backstage(Path home) {
    desk =
        EventThread.get(
            () ->
                new Desk(
                    UserFolders.within(home), new Settings(home, writes), writes, prompts, this));
  }

  OpenText write(String ending, String content) {
    return EventThread.get(() -> desk.workspace().create(ending, content));
  }

  OpenText example(String name) {
    return EventThread.get(() -> desk.workspace().openExample(name, SampleDisks.exampleText(name)));
  }

  TerminalLine terminal() {
    return desk.operator().machine().terminal();
  }

  void awaitStatus(String words) {
    eventually(() -> assertThat(status).contains(words));
  }

  @Override
  public void close() {
    EventThread.run(desk::close);
    writes.close();
  }

  @Override
  public void tell(String news) {
    status = news;
  }

  @Override
  public void mark(OpenText text, List<LineMark> newMarks) {
    marks = newMarks;
  }

  @Override
  public void clearMarks() {
    marks = List.of();
  }

  @Override
  public Set<Integer> breakpoints(OpenText text) {
    return Set.copyOf(breakpoints);
  }

  @Override
  public void focusTerminal() {}

  @Override
  public Layout layout() {
    return layout;
  }

  @Override
  public void showLayout(Layout next) {
    layout = next;
  }

  @Override
  public void leaveTerminal() {}

  @Override
  public void showTerminal() {}

  @Override
  public void showProblems() {}

  @Override
  public void showExploration() {}

  @Override
  public void showDebugger() {}

  @Override
  public void showTab(String title, JComponent view) {}
}
