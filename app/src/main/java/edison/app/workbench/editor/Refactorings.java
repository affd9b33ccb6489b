package edison.app.workbench.editor;

import edison.app.workbench.look.Prompts;
import edison.compiler.editing.Analysis;
import edison.compiler.editing.Change;
import edison.compiler.editing.QuickFix;
import edison.compiler.editing.Reindent;
import edison.compiler.editing.Rename;
import edison.compiler.source.Span;
import edison.compiler.source.TextEdit;
import java.util.List;
import java.util.Optional;

/** Asks the user what a change of {@code compiler.editing} needs, and makes it or says why not. */
record Refactorings(Prompts prompts) {
  private static final String CANNOT_RENAME = "Cannot Rename";

  void rename(EditorPane pane, Analysis analysis) {
    int caret = pane.area().getCaretPosition();
    Optional<String> obstacle = Rename.obstacleAt(analysis, caret);
    if (obstacle.isPresent()) {
      prompts.error(CANNOT_RENAME, obstacle.get());
      return;
    }
    String name = analysis.declarationAt(caret).orElseThrow().name();
    prompts
        .askText("Rename", "New name for " + name + ":", name)
        .ifPresent(
            wanted ->
                make(pane, analysis, Rename.of(analysis, caret, wanted.strip()), CANNOT_RENAME));
  }

  /** Indents the selected lines, or all if none is selected. */
  void reindent(EditorPane pane, Analysis analysis) {
    Span selection = pane.area().selection();
    Change change =
        selection.length() == 0 ? Reindent.all(analysis) : Reindent.of(analysis, selection);
    make(pane, analysis, change, "Cannot Indent");
  }

  void offerFixes(EditorPane pane, Analysis analysis) {
    List<CaretMenu.Choice> choices =
        QuickFix.near(analysis, pane.area().selection()).stream()
            .map(fix -> new CaretMenu.Choice(fix.title(), () -> apply(pane, analysis, fix.edits())))
            .toList();
    if (choices.isEmpty()) {
      prompts.inform("Quick Fix", "No message on this line says exactly what to write.");
    } else {
      CaretMenu.show(pane.area(), "Quick fixes", choices);
    }
  }

  private void make(EditorPane pane, Analysis analysis, Change change, String refusal) {
    if (change instanceof Change.Edits made) {
      apply(pane, analysis, made.edits());
    } else if (change instanceof Change.Refused refused) {
      prompts.error(refusal, refused.reason());
    }
  }

  /** The file may have been reloaded while the user was being asked. */
  private void apply(EditorPane pane, Analysis analysis, List<TextEdit> edits) {
    if (!analysis.source().text().equals(pane.area().getText())) {
      prompts.error("Nothing Changed", "The text is no longer the one that was checked.");
    } else if (!edits.isEmpty()) {
      pane.area().apply(edits);
    }
    pane.area().requestFocusInWindow();
  }
}
