package edison.compiler.editing;

import edison.compiler.Language;
import edison.compiler.source.NestedLine;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import edison.compiler.source.TextEdit;
import java.util.List;
import java.util.Optional;

/** Indents lines afresh. Only their margins change, and never what the text means. */
public final class Reindent {
  private Reindent() {}

  public static Change all(Analysis analysis) {
    return of(analysis, new Span(0, analysis.source().text().length()));
  }

  /** Gives the lines of a selection the margins that they would have if all were indented. */
  public static Change of(Analysis analysis, Span selection) {
    SourceText source = analysis.source();
    Language language = analysis.language();
    Margins margins = new Margins(language.syntax(), source);
    Optional<List<NestedLine>> nesting = language.nesting(source);
    nesting.ifPresentOrElse(
        lines -> indentByDepth(source, lines, margins), () -> BlockMargins.set(analysis, margins));
    int last = Math.max(selection.start(), selection.end() - 1);
    List<TextEdit> edits = margins.edits(source.line(selection.start()), source.line(last));
    SourceText after = SourceText.of(source.name(), TextEdit.apply(edits, source.text()));
    return depths(nesting).equals(depths(language.nesting(after)))
        ? new Change.Edits(edits)
        : new Change.Refused(
            "To move only these lines would change which line belongs to which."
                + " Indent the whole text.");
  }

  private static void indentByDepth(SourceText source, List<NestedLine> lines, Margins margins) {
    for (NestedLine nested : lines) {
      int first = source.line(nested.span().start());
      margins.set(first, nested.depth() * Margins.STEP);
      for (int line = first + 1; line <= source.line(nested.span().end()); line++) {
        margins.moveWith(line, first);
      }
    }
  }

  private static List<Integer> depths(Optional<List<NestedLine>> nesting) {
    return nesting.orElse(List.of()).stream().map(NestedLine::depth).toList();
  }
}
