package edison.app.workbench.debugview;

import edison.app.session.report.Words;
import edison.app.workbench.debug.DebugControl;
import edison.app.workbench.debug.Finding;
import edison.app.workbench.debug.ScheduleSearch;
import edison.app.workbench.layout.Placeholder;
import edison.app.workbench.look.Command;
import edison.app.workbench.look.Icons;
import edison.app.workbench.look.PlainText;
import edison.app.workbench.look.TableView;
import edison.app.workbench.look.Widgets;
import edison.vm.debug.StepView;
import java.awt.Graphics;
import java.util.ArrayList;
import java.util.List;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;

/** The Exploration tab: the search's progress, its verdict, and the steps of a counter-example. */
public final class ExplorationView {
  private final ScheduleSearch search;
  private final DebugControl debugging;
  private final JLabel verdict = Widgets.named("Verdict", new JLabel());
  private final JLabel particulars = Widgets.named("Particulars", new WholeLabel());
  private final JLabel sides = Widgets.named("Sides of the race", new JLabel());
  private final List<AbstractButton> buttons = new ArrayList<>();
  private final TableView<StepView> steps =
      new TableView<>(
          "Counter-example",
          List.of(
              TableView.Column.ofText("Step", 70, step -> Words.number(step.moment())),
              new TableView.Column<>(
                  "Process",
                  110,
                  (step, cell) -> ProcessDot.dress(cell, step.lane(), step.process(), true)),
              TableView.Column.ofText("Line", 50, step -> String.valueOf(step.line())),
              TableView.Column.ofText("What happened", 600, StepView::text)));
  private final Placeholder view;

  public ExplorationView(ScheduleSearch search, DebugControl debugging, DebugCommands commands) {
    this.search = search;
    this.debugging = debugging;
    JPanel content = new JPanel(new MigLayout("insets 0, gap 0, hidemode 3, wrap", "[grow, fill]"));
    JPanel heading =
        new JPanel(
            new MigLayout("insets 4 10 4 8, gap 10, hidemode 3", "[][grow, shrinkprio 200][]"));
    verdict.setIconTextGap(6);
    heading.add(verdict, "wmin 0, hmin 26");
    heading.add(particulars, "wmin 0, shrinkprio 200");
    for (Command command : List.of(commands.cancelSearch, commands.saveSchedule)) {
      AbstractButton button = Widgets.toolButton(command);
      buttons.add(button);
      heading.add(button, "cell 2 0");
    }
    content.add(heading, "wmin 0");
    content.add(sides, "wmin 0, gap 32 8 0 6");
    content.add(steps.component(), "pushy, growy, hmin 0, wmin 0");
    view = new Placeholder(content);
    steps.onSelection(step -> search.showMoment(step.moment()));
    search.addListener(this::refresh);
    debugging.addListener(this::followDebugger);
    refresh();
  }

  public JComponent component() {
    return view.component();
  }

  private void refresh() {
    if (search.finding().isEmpty()) {
      view.showInstead(
          "Explore tries every schedule of the text,\nin search of a deadlock, a failure or a data race.");
      return;
    }
    Finding finding = search.finding().get();
    verdict.setIcon(iconOf(finding.kind()).icon());
    verdict.setText(PlainText.of(finding.verdict()));
    verdict.setToolTipText(
        PlainText.of((finding.verdict() + "  " + finding.particulars()).strip()));
    particulars.setText(finding.particulars());
    sides.setText(PlainText.lines(finding.sides()));
    sides.setVisible(!finding.sides().isEmpty());
    buttons.forEach(button -> button.setVisible(button.getAction().isEnabled()));
    steps.show(finding.steps());
    steps.component().setVisible(!finding.steps().isEmpty());
    view.showContent();
    SwingUtilities.invokeLater(this::followDebugger);
  }

  private void followDebugger() {
    List<StepView> shown = search.finding().map(Finding::steps).orElse(List.of());
    long now =
        debugging
            .snapshot()
            .filter(snapshot -> search.isReplaying())
            .map(snapshot -> snapshot.view().moment())
            .orElse(0L);
    steps.select((int) shown.stream().filter(step -> step.moment() <= now).count() - 1);
  }

  /** Shows nothing where there is no room for all, as part of a number would mislead. */
  private static final class WholeLabel extends JLabel {
    private static final long serialVersionUID = 1L;

    WholeLabel() {
      Widgets.styled("foreground: $Workbench.quietForeground", this);
    }

    @Override
    protected void paintComponent(Graphics g) {
      if (getWidth() >= getPreferredSize().width) {
        super.paintComponent(g);
      }
    }
  }

  private static Icons iconOf(Finding.Kind kind) {
    return switch (kind) {
      case SEARCHING -> Icons.EXPLORE;
      case SAFE -> Icons.CHECK;
      case FAULT -> Icons.ERROR;
      case INCOMPLETE -> Icons.WARNING;
    };
  }
}
