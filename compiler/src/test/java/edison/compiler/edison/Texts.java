package edison.compiler.edison;

import edison.compiler.Compilation;
import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.source.SourceText;
import java.util.List;

/** Compiles the texts of tests. */
final class Texts {
  private Texts() {}

  static Compilation compile(String text) {
    return new Edison().compile(SourceText.of("text", text));
  }

  /** All but those of the flow analysis: a text that only tries a rule seldom assigns anything. */
  static List<String> messages(String text) {
    return compile(text).diagnostics().stream()
        .filter(one -> one.mistake() instanceof Mistake)
        .map(Diagnostic::message)
        .toList();
  }
}
