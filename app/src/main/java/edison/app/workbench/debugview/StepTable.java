package edison.app.workbench.debugview;

import edison.app.workbench.debug.ProcessMarks;
import edison.app.workbench.look.PlainText;
import edison.app.workbench.look.TableView;
import edison.vm.debug.StepView;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.List;
import java.util.function.LongConsumer;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;

/** Steps, a row each, with the latest that has been taken selected and in sight. */
final class StepTable {
  private final TableView<StepView> table;
  private List<StepView> steps = List.of();
  private List<Long> causes = List.of();
  private long now;
  private boolean isAtOpening;

  StepTable(String name, LongConsumer goTo) {
    table =
        new TableView<>(
            name,
            List.of(
                new TableView.Column<>("Who", 90, StepTable::dressProcess),
                TableView.Column.ofText("Line", 42, step -> String.valueOf(step.line())),
                new TableView.Column<>("What happened", 900, this::dressEvents)));
    table.onSelection(step -> goTo.accept(step.moment()));
    table
        .component()
        .addComponentListener(
            new ComponentAdapter() {
              @Override
              public void componentResized(ComponentEvent event) {
                selectPresent();
              }
            });
  }

  JComponent component() {
    return table.component();
  }

  /** New steps open at the first of the {@code blamed} moments, if there is one. */
  void show(List<StepView> next, List<Long> blamed) {
    if (!next.equals(steps)) {
      steps = next;
      causes = blamed;
      isAtOpening = true;
      table.show(steps);
      // New rows cannot be scrolled to until the table has been laid out.
      SwingUtilities.invokeLater(this::selectPresent);
    }
  }

  void follow(long moment) {
    now = moment;
    isAtOpening &= moment == 0 || rowOfPresent() == steps.size() - 1;
    selectPresent();
  }

  private void selectPresent() {
    table.select(rowOfPresent());
    if (isAtOpening && !causes.isEmpty()) {
      table.scrollTo(steps.stream().map(StepView::moment).toList().indexOf(causes.get(0)));
    }
  }

  private int rowOfPresent() {
    return (int) steps.stream().filter(step -> step.moment() <= now).count() - 1;
  }

  /** A name would take the room of what happened, so the initials of its badge stand for it. */
  private static void dressProcess(StepView step, JLabel cell) {
    ProcessDot.dress(cell, step.lane(), ProcessMarks.initials(step.process(), step.lane()), true);
    cell.setToolTipText(PlainText.of(step.process()));
  }

  private void dressEvents(StepView step, JLabel cell) {
    cell.setText((step.isInCycle() ? "↻ " : "") + step.text());
    if (causes.contains(step.moment())) {
      cell.setForeground(UIManager.getColor("Editor.errorColor"));
    }
  }
}
