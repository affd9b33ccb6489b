package edison.app.workbench.window;

import edison.app.workbench.document.OpenText;
import edison.app.workbench.editor.EditorPane;
import edison.app.workbench.editor.Editors;
import edison.app.workbench.listing.Listing;
import edison.app.workbench.listing.ListingView;
import edison.compiler.editing.Analysis;
import edison.vm.code.InvalidCodeException;

/** Opens the listing of the current text in a tab of its own. */
record ListingCommand(Desk desk, Panes panes, Editors editors) implements Runnable {
  @Override
  public void run() {
    desk.workspace()
        .current()
        .ifPresent(text -> desk.runs().whenCorrect(text, analysis -> show(text, analysis)));
  }

  private void show(OpenText text, Analysis analysis) {
    try {
      int line = editors.of(text).map(EditorPane::caretLine).orElse(1);
      ListingView view = new ListingView(Listing.of(analysis), line, chosen -> goTo(text, chosen));
      panes.showAlone("Listing of " + text.name(), view.component());
    } catch (InvalidCodeException problem) {
      desk.prompts().error("No Listing", text.name() + ": " + problem.getMessage());
    }
  }

  private void goTo(OpenText text, int line) {
    editors
        .of(text)
        .ifPresent(
            pane -> {
              desk.workspace().select(text);
              pane.goToLine(line);
            });
  }
}
