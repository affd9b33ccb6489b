package edison.compiler.editing;

import edison.compiler.source.TextEdit;
import java.util.List;

/** What comes of asking for a change that might alter the meaning of a text. */
public sealed interface Change {
  /** The edits that make it; none if the text is as wanted already. */
  record Edits(List<TextEdit> edits) implements Change {
    public Edits {
      edits = List.copyOf(edits);
    }
  }

  /** Why it cannot be made, in whole sentences. */
  record Refused(String reason) implements Change {}
}
