package edison.app.workbench.look;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Dimension;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.Icon;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.JTree;
import javax.swing.UIManager;
import javax.swing.event.TreeExpansionEvent;
import javax.swing.event.TreeWillExpandListener;
import javax.swing.tree.DefaultMutableTreeNode;
import javax.swing.tree.DefaultTreeModel;
import javax.swing.tree.TreePath;
import javax.swing.tree.TreeSelectionModel;

/**
 * A tree of plain values. It asks for children only when their parent is opened, and when it is
 * given new values it keeps the rows of the same names open and selected.
 */
public final class TreeView<T> {
  /** What the tree needs to know about its values. */
  public interface Shape<T> {
    Row row(T value);

    boolean isBranch(T value);

    List<T> children(T value);
  }

  /**
   * How a value looks.
   *
   * @param detail follows the name, in a quieter colour unless it is {@code marked}
   */
  public record Row(Optional<Icon> icon, String name, String detail, boolean marked) {
    public Row(Icons icon, String name, String detail) {
      this(Optional.of(icon.icon()), name, detail, false);
    }
  }

  private final Shape<T> shape;
  private final int levelsOpen;
  private final DefaultMutableTreeNode root = new DefaultMutableTreeNode();
  private final DefaultTreeModel model = new DefaultTreeModel(root, true);
  private final JTree tree = new JTree(model);
  private final JScrollPane scroller = Widgets.scrolling(tree);
  private final Map<DefaultMutableTreeNode, T> values = new HashMap<>();
  private final Map<String, Boolean> opened = new HashMap<>();

  /** Branches in the first {@code levelsOpen} levels are open until the user closes them. */
  public TreeView(String name, int levelsOpen, Shape<T> shape) {
    this.shape = shape;
    this.levelsOpen = levelsOpen;
    Widgets.named(name, tree);
    Widgets.styled("background: $Panel.background; border: 4,2,4,2", tree);
    Widgets.styled("track: $Panel.background", scroller.getVerticalScrollBar());
    Widgets.styled("track: $Panel.background", scroller.getHorizontalScrollBar());
    // Measuring only the rows in sight keeps the outline of a long text from holding up typing.
    tree.setLargeModel(true);
    tree.setRootVisible(false);
    tree.setShowsRootHandles(true);
    tree.setScrollsOnExpand(false);
    tree.getSelectionModel().setSelectionMode(TreeSelectionModel.SINGLE_TREE_SELECTION);
    tree.setCellRenderer(
        (owner, node, selected, open, leaf, row, focused) -> render((DefaultMutableTreeNode) node));
    tree.addTreeWillExpandListener(new Opening());
  }

  public JComponent component() {
    return scroller;
  }

  /** Hands a value to the effect on Enter, or on that many clicks. */
  public void onActivation(int clicks, Consumer<T> effect) {
    Widgets.onActivation(
        tree,
        clicks,
        () ->
            Optional.ofNullable(tree.getSelectionPath())
                .map(path -> values.get(last(path)))
                .ifPresent(effect));
  }

  public void show(List<T> topLevel) {
    String selected = tree.getSelectionPath() == null ? "" : key(tree.getSelectionPath());
    values.clear();
    root.removeAllChildren();
    addChildren(root, topLevel);
    model.reload();
    for (int row = 0; row < tree.getRowCount(); row++) {
      TreePath path = tree.getPathForRow(row);
      if (opened.getOrDefault(key(path), path.getPathCount() - 1 <= levelsOpen)) {
        tree.expandPath(path);
      }
      if (key(path).equals(selected)) {
        tree.setSelectionPath(path);
      }
    }
  }

  private void addChildren(DefaultMutableTreeNode parent, List<T> children) {
    for (T child : children) {
      DefaultMutableTreeNode node =
          new DefaultMutableTreeNode(shape.row(child).name(), shape.isBranch(child));
      values.put(node, child);
      parent.add(node);
    }
  }

  private Component render(DefaultMutableTreeNode node) {
    Box line = Box.createHorizontalBox();
    if (!values.containsKey(node)) {
      return line;
    }
    Row row = shape.row(values.get(node));
    JLabel name = new JLabel(PlainText.of(row.name()), row.icon().orElse(null), JLabel.LEADING);
    name.setIconTextGap(6);
    line.add(name);
    line.getAccessibleContext().setAccessibleName(row.name() + " " + row.detail());
    if (!row.detail().isEmpty()) {
      line.add(Box.createRigidArea(UIScale.scale(new Dimension(4, 0))));
      line.add(detail(row));
    }
    return line;
  }

  private static JLabel detail(Row row) {
    JLabel detail = new JLabel(PlainText.of(row.detail()));
    detail.setBorder(BorderFactory.createEmptyBorder(0, UIScale.scale(4), 0, UIScale.scale(4)));
    detail.setOpaque(row.marked());
    detail.setBackground(UIManager.getColor("Debugger.changedBackground"));
    detail.setForeground(
        UIManager.getColor(row.marked() ? "Label.foreground" : "Workbench.quietForeground"));
    return detail;
  }

  private static DefaultMutableTreeNode last(TreePath path) {
    return (DefaultMutableTreeNode) path.getLastPathComponent();
  }

  // A path prints as the names of its rows.
  private static String key(TreePath path) {
    return path.toString();
  }

  private final class Opening implements TreeWillExpandListener {
    @Override
    public void treeWillExpand(TreeExpansionEvent event) {
      DefaultMutableTreeNode node = last(event.getPath());
      opened.put(key(event.getPath()), true);
      if (node.getChildCount() == 0 && values.containsKey(node)) {
        addChildren(node, shape.children(values.get(node)));
        model.nodeStructureChanged(node);
      }
    }

    @Override
    public void treeWillCollapse(TreeExpansionEvent event) {
      opened.put(key(event.getPath()), false);
    }
  }
}
