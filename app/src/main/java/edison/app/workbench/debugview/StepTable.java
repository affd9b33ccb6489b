package edison.app.workbench.debugview;

import edison.app.session.report.Words;
import edison.app.workbench.look.TableView;
import edison.vm.debug.StepView;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.List;
import java.util.function.LongConsumer;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;

/** Steps, a row each, with the latest that has been taken selected and in sight. */
final class StepTable {
  private final TableView<StepView> table;
  private List<StepView> steps = List.of();
  private long now;

  StepTable(String name, LongConsumer goTo) {
    table =
        new TableView<>(
            name,
            List.of(
                TableView.Column.ofText("Step", 44, step -> Words.number(step.moment())),
                new TableView.Column<>(
                    "Process",
                    120,
                    (step, cell) -> ProcessDot.dress(cell, step.lane(), step.process(), true)),
                TableView.Column.ofText("Line", 40, step -> String.valueOf(step.line())),
                TableView.Column.ofText("What happened", 360, StepView::text)));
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

  void show(List<StepView> next, long moment) {
    if (!next.equals(steps)) {
      steps = next;
      table.show(steps);
      // New rows cannot be scrolled to until the table has been laid out.
      SwingUtilities.invokeLater(this::selectPresent);
    }
    now = moment;
    selectPresent();
  }

  private void selectPresent() {
    table.select((int) steps.stream().filter(step -> step.moment() <= now).count() - 1);
  }
}
