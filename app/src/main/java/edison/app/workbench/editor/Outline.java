package edison.app.workbench.editor;

import edison.app.workbench.document.Analyser;
import edison.app.workbench.document.Workspace;
import edison.app.workbench.look.Icons;
import edison.app.workbench.look.TreeView;
import edison.compiler.editing.Analysis;
import edison.compiler.scope.Declaration;
import edison.compiler.scope.OutlineItem;
import java.util.List;
import javax.swing.JComponent;

/** The declarations of the current text as a tree; choosing one goes to it. */
public final class Outline {
  private final TreeView<OutlineItem> tree = new TreeView<>("Outline", 2, new Items());

  public Outline(Workspace workspace, Analyser analyser, Editors editors) {
    tree.onActivation(
        1,
        item -> {
          int index = item.declaration().place().orElse(item.extent()).start();
          workspace.current().ifPresent(text -> editors.goTo(text, index));
        });
    analyser.follow(analysis -> tree.show(analysis.map(Analysis::outline).orElse(List.of())));
  }

  public JComponent component() {
    return tree.component();
  }

  static Icons iconOf(Declaration.Kind kind) {
    return switch (kind) {
      case CONSTANT, LABEL -> Icons.CONSTANT;
      case TYPE -> Icons.TYPE;
      case FIELD, VARIABLE, PARAMETER -> Icons.VARIABLE;
      case PROCEDURE, FUNCTION -> Icons.PROCEDURE;
      case MODULE -> Icons.MODULE;
    };
  }

  private static final class Items implements TreeView.Shape<OutlineItem> {
    @Override
    public TreeView.Row row(OutlineItem item) {
      return new TreeView.Row(iconOf(item.declaration().kind()), item.declaration().name(), "");
    }

    @Override
    public boolean isBranch(OutlineItem item) {
      return !item.children().isEmpty();
    }

    @Override
    public List<OutlineItem> children(OutlineItem item) {
      return item.children();
    }
  }
}
