package edison.app.workbench.debugview;

import edison.app.workbench.debug.DebugControl;
import edison.app.workbench.look.Icons;
import edison.app.workbench.look.TreeView;
import edison.vm.debug.ProcessView;
import edison.vm.inspect.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JComponent;

/** A tree of variables and their parts. Activating a simple one makes a run stop at its changes. */
final class Variables implements TreeView.Shape<Variables.Node> {
  /** A longer array is shown in runs of this many elements. */
  private static final int MOST_IN_A_ROW = 100;

  record Node(
      TreeView.Row row, boolean isBranch, Supplier<List<Node>> children, Optional<Value> value) {}

  private final DebugControl debugging;
  private final TreeView<Node> tree;

  Variables(String name, int levelsOpen, DebugControl debugging) {
    this.debugging = debugging;
    tree = new TreeView<>(name, levelsOpen, this);
    // A double click on any other opens it.
    tree.onActivation(
        2,
        node -> node.value().filter(value -> !node.isBranch()).ifPresent(debugging::toggleWatch));
  }

  JComponent component() {
    return tree.component();
  }

  /** Innermost first, each with its variables. */
  void showCalls(List<ProcessView.Call> calls) {
    tree.show(calls.stream().map(this::call).toList());
  }

  void showValues(List<Value> values) {
    tree.show(values(values));
  }

  @Override
  public TreeView.Row row(Node node) {
    return node.row();
  }

  @Override
  public boolean isBranch(Node node) {
    return node.isBranch();
  }

  @Override
  public List<Node> children(Node node) {
    return node.children().get();
  }

  private Node call(ProcessView.Call call) {
    TreeView.Row row = new TreeView.Row(Icons.PROCEDURE, call.routine(), "line " + call.line());
    return new Node(
        row, !call.variables().isEmpty(), () -> values(call.variables()), Optional.empty());
  }

  private List<Node> values(List<Value> values) {
    if (values.size() <= MOST_IN_A_ROW) {
      return values.stream().map(this::value).toList();
    }
    int length = MOST_IN_A_ROW;
    while (values.size() > (long) length * MOST_IN_A_ROW) {
      length *= MOST_IN_A_ROW;
    }
    List<Node> runs = new ArrayList<>();
    for (int start = 0; start < values.size(); start += length) {
      List<Value> run = values.subList(start, Math.min(values.size(), start + length));
      boolean changed = run.stream().anyMatch(Value::changed);
      String name = run.get(0).name() + " to " + run.get(run.size() - 1).name();
      runs.add(
          new Node(
              new TreeView.Row(Optional.empty(), name, changed ? "changed" : "", changed),
              true,
              () -> values(run),
              Optional.empty()));
    }
    return runs;
  }

  private Node value(Value value) {
    String name = value.name().startsWith("[") ? value.name() : value.name() + ": " + value.type();
    TreeView.Row row =
        new TreeView.Row(
            debugging.isWatched(value) ? Optional.of(Icons.BREAKPOINT.icon()) : Optional.empty(),
            name,
            value.text().equals(value.type()) ? "" : "= " + value.text(),
            value.changed());
    return new Node(row, !value.parts().isEmpty(), () -> values(value.parts()), Optional.of(value));
  }
}
