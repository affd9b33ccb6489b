package edison.app.workbench.editor;

import edison.app.workbench.analysis.Analyser;
import edison.app.workbench.analysis.Analysis;
import edison.app.workbench.document.OpenText;
import edison.app.workbench.document.Workspace;
import java.util.Optional;
import java.util.function.Consumer;

/** Tells a view the analysis of the current text, as both of them change. */
final class Findings {
  private Findings() {}

  /** The view hears of none while no text is open, or until a text has first been compiled. */
  static void follow(Workspace workspace, Analyser analyser, Consumer<Optional<Analysis>> view) {
    Runnable refresh = () -> view.accept(workspace.current().flatMap(analyser::current));
    analyser.addListener(
        (text, analysis) -> {
          if (workspace.current().equals(Optional.of(text))) {
            view.accept(Optional.of(analysis));
          }
        });
    workspace.addListener(
        new Workspace.Listener() {
          private Optional<OpenText> followed = Optional.empty();

          @Override
          public void selected(OpenText text) {
            if (!followed.equals(workspace.current())) {
              followed = workspace.current();
              refresh.run();
            }
          }

          @Override
          public void closed(OpenText text) {
            selected(text);
          }
        });
    refresh.run();
  }
}
