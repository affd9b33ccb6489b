package edison.app.workbench.editor;

import edison.app.workbench.analysis.Analysis;
import edison.compiler.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.text.BadLocationException;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rsyntaxtextarea.folding.Fold;
import org.fife.ui.rsyntaxtextarea.folding.FoldManager;
import org.fife.ui.rsyntaxtextarea.folding.FoldParser;
import org.fife.ui.rsyntaxtextarea.folding.FoldType;

/** Turns the foldable parts of an analysis into the text area's folds. */
final class Folds implements FoldParser {
  @Override
  public List<Fold> getFolds(RSyntaxTextArea textArea) {
    CodeArea area = (CodeArea) textArea;
    return area.analysis().map(analysis -> of(analysis, area)).orElseGet(() -> present(area));
  }

  // Until the compiler has caught up, the folds move with the text and stay as they are.
  private static List<Fold> present(CodeArea area) {
    FoldManager folds = area.getFoldManager();
    return new ArrayList<>(
        IntStream.range(0, folds.getFoldCount()).mapToObj(folds::getFold).toList());
  }

  private static List<Fold> of(Analysis analysis, CodeArea area) {
    List<Fold> outermost = new ArrayList<>();
    Deque<Fold> around = new ArrayDeque<>();
    try {
      for (Span part : analysis.foldable()) {
        while (!around.isEmpty() && around.element().getEndOffset() <= part.start()) {
          around.pop();
        }
        int line = area.getLineOfOffset(part.start());
        if (around.isEmpty()) {
          around.push(ended(new Fold(FoldType.CODE, area, part.start()), part));
          outermost.add(around.element());
        } else if (around.element().getStartLine() < line
            && part.end() - 1 <= around.element().getEndOffset()) {
          around.push(ended(around.element().createChild(FoldType.CODE, part.start()), part));
        }
      }
    } catch (BadLocationException e) {
      throw new IllegalStateException("the analysis is not that of the text", e);
    }
    return outermost;
  }

  private static Fold ended(Fold fold, Span part) throws BadLocationException {
    fold.setEndOffset(part.end() - 1);
    return fold;
  }
}
