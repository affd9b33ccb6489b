package edison.app.workbench.editor;

import edison.app.workbench.document.Analyser;
import edison.app.workbench.document.Workspace;
import edison.app.workbench.layout.Placeholder;
import edison.app.workbench.look.Icons;
import edison.app.workbench.look.TreeView;
import edison.compiler.Compilation;
import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.editing.Analysis;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import javax.swing.JComponent;

/** The mistakes of the current text, each with its notes and help; choosing one goes to it. */
public final class Problems {
  private record Line(TreeView.Row row, int index, List<Line> remarks) {}

  private final TreeView<Line> tree = new TreeView<>("Problems", 1, new Lines());
  private final Placeholder view = new Placeholder(tree.component());

  public Problems(Workspace workspace, Analyser analyser, Editors editors) {
    tree.onActivation(
        1, line -> workspace.current().ifPresent(text -> editors.goTo(text, line.index())));
    analyser.follow(this::show);
  }

  /** Reports the number of the current text's problems, also before the view is made. */
  public static void count(Analyser analyser, IntConsumer counter) {
    analyser.follow(
        analysis -> counter.accept(analysis.map(known -> known.diagnostics().size()).orElse(0)));
  }

  public JComponent component() {
    return view.component();
  }

  private void show(Optional<Analysis> analysis) {
    List<Line> lines = analysis.map(known -> linesOf(known.compilation())).orElse(List.of());
    tree.show(lines);
    if (lines.isEmpty()) {
      view.showInstead(analysis.map(known -> "No problems in " + known.source().name()).orElse(""));
    } else {
      view.showContent();
    }
  }

  private static List<Line> linesOf(Compilation compilation) {
    SourceText source = compilation.source();
    List<Line> lines = new ArrayList<>();
    for (Diagnostic diagnostic : compilation.diagnostics()) {
      int index = diagnostic.span().start();
      List<Line> remarks = new ArrayList<>();
      for (Diagnostic.Note note : diagnostic.notes()) {
        remarks.add(remark(note.text(), placeOf(source, note.span()), note.span().start()));
      }
      String fixable = diagnostic.fix().isEmpty() ? "" : "Edit > Quick Fix";
      diagnostic.help().ifPresent(help -> remarks.add(remark(help, fixable, index)));
      Icons icon = diagnostic.isError() ? Icons.ERROR : Icons.WARNING;
      TreeView.Row row =
          new TreeView.Row(icon, diagnostic.message(), placeOf(source, diagnostic.span()));
      lines.add(new Line(row, index, remarks));
    }
    return lines;
  }

  private static Line remark(String text, String place, int index) {
    return new Line(new TreeView.Row(Optional.empty(), text, place, false), index, List.of());
  }

  private static String placeOf(SourceText source, Span span) {
    return "line " + source.line(span.start());
  }

  private static final class Lines implements TreeView.Shape<Line> {
    @Override
    public TreeView.Row row(Line line) {
      return line.row();
    }

    @Override
    public boolean isBranch(Line line) {
      return !line.remarks().isEmpty();
    }

    @Override
    public List<Line> children(Line line) {
      return line.remarks();
    }
  }
}
