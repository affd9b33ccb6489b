package edison.compiler.scope;

import edison.compiler.source.Span;
import java.util.List;

/**
 * A declaration in the outline of a text.
 *
 * @param extent its whole text, which an editor may fold
 * @param children the declarations inside it, in the order of the text
 */
public record OutlineItem(Declaration declaration, Span extent, List<OutlineItem> children) {
  public OutlineItem {
    children = List.copyOf(children);
  }
}
