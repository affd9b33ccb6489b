package edison.app.lsp;

import edison.compiler.editing.Analysis;
import edison.compiler.editing.Change;
import edison.compiler.editing.Indentation;
import edison.compiler.editing.Reindent;
import edison.compiler.editing.Rename;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/** Renaming and indenting. What cannot be done is refused, with a reason that the editor shows. */
final class Changes {
  private Changes() {}

  static Range nameToChange(Document document, Position position) {
    Analysis analysis = document.analysis();
    int index = document.index(position);
    Optional<String> obstacle = Rename.obstacleAt(analysis, index);
    if (obstacle.isPresent()) {
      throw Worker.refusal(obstacle.get());
    }
    return document.range(analysis.nameAt(index).orElseThrow().span());
  }

  static WorkspaceEdit rename(Document document, Position position, String name) {
    return inWorkspace(document, Rename.of(document.analysis(), document.index(position), name));
  }

  static List<TextEdit> indent(Document document) {
    return edits(document, Reindent.all(document.analysis()));
  }

  static List<TextEdit> indent(Document document, Range lines) {
    return edits(document, Reindent.of(document.analysis(), document.span(lines)));
  }

  static List<TextEdit> indentNewLine(Document document, Position caret) {
    Indentation indentation =
        new Indentation(document.analysis().language().syntax(), document.source().text());
    return edits(document, new Change.Edits(indentation.afterBreak(document.index(caret))));
  }

  static WorkspaceEdit inWorkspace(Document document, Change change) {
    return new WorkspaceEdit(Map.of(document.uri(), edits(document, change)));
  }

  private static List<TextEdit> edits(Document document, Change change) {
    if (change instanceof Change.Refused refused) {
      throw Worker.refusal(refused.reason());
    }
    return ((Change.Edits) change)
        .edits().stream()
            .map(edit -> new TextEdit(document.range(edit.span()), edit.text()))
            .toList();
  }
}
