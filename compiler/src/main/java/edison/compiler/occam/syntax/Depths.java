package edison.compiler.occam.syntax;

import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.source.NestedLine;
import edison.compiler.source.SourceText;
import java.util.ArrayList;
import java.util.List;

/** How deep the lines of a text lie, as the parser reads them. */
public final class Depths {
  private Depths() {}

  /** In the order of the text. A wrongly indented line lies below the nearest one further left. */
  public static List<NestedLine> of(SourceText source) {
    List<NestedLine> found = new ArrayList<>();
    Diagnostics unheard = Diagnostics.discarding(source);
    add(Layout.outermostLines(source, new OccamScanner(source.text(), unheard), unheard), 0, found);
    return found;
  }

  private static void add(List<Line> lines, int depth, List<NestedLine> found) {
    for (Line line : lines) {
      found.add(new NestedLine(line.span(), depth));
      add(line.children(), depth + 1, found);
    }
  }
}
