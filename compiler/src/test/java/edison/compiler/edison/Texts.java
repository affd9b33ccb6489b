package edison.compiler.edison;

import edison.compiler.Compilation;
import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.source.SourceText;
import java.util.List;

/** Compiles the texts of tests. */
final class Texts {
  private Texts() {}

  static Compilation compile(String text) {
    return new Edison().compile(SourceText.of("text", text));
  }

  static List<String> messages(String text) {
    return compile(text).diagnostics().stream().map(Diagnostic::message).toList();
  }
}
