package edison.app.lsp;

import edison.compiler.diagnostic.Diagnostic.Note;
import edison.compiler.editing.Change;
import edison.compiler.editing.QuickFix;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Range;

/** The compiler's messages, and their fixes. */
final class Problems {
  private static final String SOURCE = "edison";

  private Problems() {}

  static List<Diagnostic> of(Document document) {
    if (document.isTooLong()) {
      Range start = document.range(new Span(0, 0));
      return List.of(new Diagnostic(start, SourceText.TOO_LONG, DiagnosticSeverity.Error, SOURCE));
    }
    return document.analysis().diagnostics().stream().map(each -> of(document, each)).toList();
  }

  static List<CodeAction> fixes(Document document, Range range) {
    List<CodeAction> actions = new ArrayList<>();
    for (QuickFix fix : QuickFix.near(document.analysis(), document.span(range))) {
      CodeAction action = new CodeAction(fix.title());
      action.setKind(CodeActionKind.QuickFix);
      action.setDiagnostics(List.of(of(document, fix.diagnostic())));
      action.setEdit(Changes.inWorkspace(document, new Change.Edits(fix.edits())));
      actions.add(action);
    }
    return actions;
  }

  private static Diagnostic of(Document document, edison.compiler.diagnostic.Diagnostic found) {
    Diagnostic diagnostic =
        new Diagnostic(
            document.range(found.span()),
            found.message() + found.help().map(help -> "\nhelp: " + help).orElse(""),
            found.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
            SOURCE);
    diagnostic.setRelatedInformation(
        found.notes().stream().map(note -> of(document, note)).toList());
    return diagnostic;
  }

  private static DiagnosticRelatedInformation of(Document document, Note note) {
    return new DiagnosticRelatedInformation(document.location(note.span()), note.text());
  }
}
