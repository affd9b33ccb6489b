package edison.app.workbench.run;

import edison.app.session.program.Executable;
import edison.app.workbench.document.OpenText;
import edison.compiler.editing.Analysis;

/** A text, and the program that one version of it gave. */
public record Subject(OpenText text, Analysis analysis, Executable program) {
  /** Whether the program's lines are still those of the text. */
  public boolean isCurrent() {
    return analysis.describes(text.name(), text.text());
  }
}
