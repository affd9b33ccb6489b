package edison.compiler;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.DiagnosticText;
import edison.compiler.scope.NameIndex;
import edison.compiler.source.SourceText;
import java.util.List;
import java.util.Optional;

/**
 * All that compiling a text gave.
 *
 * @param diagnostics errors and warnings, in the order of the text
 * @param program absent if there is an error
 * @param names as much as could be understood, also of a text with errors
 */
public record Compilation(
    SourceText source, List<Diagnostic> diagnostics, Optional<Program> program, NameIndex names) {
  public Compilation {
    diagnostics = List.copyOf(diagnostics);
  }

  public boolean hasErrors() {
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.isError()) {
        return true;
      }
    }
    return false;
  }

  /** The diagnostics as a terminal shows them, errors first; empty if there are none. */
  public String messages() {
    return diagnostics.isEmpty() ? "" : DiagnosticText.render(source, diagnostics);
  }
}
