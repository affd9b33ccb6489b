package edison.disks.prefix;

import edison.compiler.diagnostic.Diagnostic;
import java.util.List;

/** A program's heading asks for something that no service gives. */
public final class BindingException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient List<Diagnostic> diagnostics;

  BindingException(String message, List<Diagnostic> diagnostics) {
    super(message, null, false, false);
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** What the message says, with places in the text. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
