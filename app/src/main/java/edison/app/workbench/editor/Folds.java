package edison.app.workbench.editor;

import edison.compiler.editing.Analysis;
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

/** Turns the folds of an analysis into those of the text area. */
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
      for (var part : analysis.folds()) {
        while (around.size() > part.depth()) {
          around.pop();
        }
        int start = part.span().start();
        if (around.isEmpty()) {
          around.push(new Fold(FoldType.CODE, area, start));
          outermost.add(around.element());
        } else {
          around.push(around.element().createChild(FoldType.CODE, start));
        }
        around.element().setEndOffset(part.span().end() - 1);
      }
    } catch (BadLocationException e) {
      throw new IllegalStateException("the analysis is not that of the text", e);
    }
    return outermost;
  }
}
