package edison.app.workbench.debugview;

import edison.app.session.debug.DebugSnapshot;
import edison.app.workbench.debug.DebugControl;
import edison.app.workbench.debug.ProcessMarks;
import edison.app.workbench.layout.Edge;
import edison.app.workbench.layout.Placeholder;
import edison.app.workbench.look.PlainText;
import edison.app.workbench.look.TableView;
import edison.app.workbench.look.Widgets;
import edison.app.workbench.settings.Settings;
import edison.vm.debug.ProcessView;
import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import javax.swing.AbstractButton;
import javax.swing.Box;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JToolBar;

/** The Debugger tab: the step buttons, the processes, and the variables of the chosen one. */
public final class DebuggerView {
  private static final String IDLE =
      """
      Debug runs the text a step at a time,
      forwards and backwards.
      Click beside a line number for a breakpoint.""";

  private final DebugControl debugging;
  private final JLabel headline = Widgets.named("Last step", new JLabel(" "));
  private final JLabel events = Widgets.named("What it did", new JLabel(" "));
  private final TableView<ProcessView> processes =
      new TableView<>(
          "Processes",
          List.of(
              new TableView.Column<>("Process", 150, DebuggerView::dressName),
              TableView.Column.ofText(
                  "Line", 40, process -> process.line() == 0 ? "" : String.valueOf(process.line())),
              TableView.Column.ofText("State", 190, this::state)));
  private final Variables variables;
  private final ChoiceBar choices;
  private final Placeholder body;
  private final JPanel panel = new JPanel(new BorderLayout());

  public DebuggerView(DebugControl debugging, DebugCommands commands, Settings settings) {
    this.debugging = debugging;
    variables = new Variables("Variables", 1, debugging);
    choices = new ChoiceBar(debugging::take);
    processes.onSelection(process -> debugging.choose(process.lane()));
    processes.onActivation(process -> debugging.moveChosen());
    Widgets.styled("border: 0,10,1,10; foreground: $Workbench.quietForeground", headline);
    Widgets.styled("border: 0,10,4,10", events);
    JPanel content = new JPanel(new BorderLayout());
    JPanel heading = new JPanel(new BorderLayout());
    heading.add(headline, BorderLayout.NORTH);
    heading.add(events);
    heading.add(choices.component(), BorderLayout.SOUTH);
    content.add(heading, BorderLayout.NORTH);
    content.add(
        new Edge(
                "Variables",
                Edge.Side.BOTTOM,
                0.46,
                variables.component(),
                processes.component(),
                settings)
            .component());
    body = new Placeholder(content);
    panel.add(toolBar(commands), BorderLayout.NORTH);
    panel.add(body.component());
    debugging.addListener(this::refresh);
    refresh();
  }

  public JComponent component() {
    return panel;
  }

  private static JToolBar toolBar(DebugCommands commands) {
    JToolBar bar = Widgets.named("Steps", new JToolBar());
    commands.stepping().forEach(command -> bar.add(Widgets.toolButton(command)));
    bar.add(Box.createHorizontalGlue());
    AbstractButton manual = Widgets.named("Manual Scheduling", new JCheckBox(commands.manual));
    manual.setMnemonic(0);
    manual.setRequestFocusEnabled(false);
    manual.setToolTipText(
        "Steps move the process that you select. A double click on one always does.");
    bar.add(manual);
    return Widgets.styled("border: 3,6,3,8", bar);
  }

  private void refresh() {
    Optional<DebugSnapshot> snapshot = debugging.snapshot();
    if (snapshot.isEmpty()) {
      body.showInstead(debugging.isActive() ? DebugSnapshot.RUNNING : IDLE);
      return;
    }
    List<ProcessView> all = snapshot.get().view().processes();
    Optional<ProcessView> chosen = debugging.chosen();
    headline.setText(PlainText.of(snapshot.get().headline()));
    headline.setToolTipText(headline.getText());
    // An empty label would have no height, and the table would jump.
    events.setText(snapshot.get().events().isEmpty() ? " " : PlainText.of(snapshot.get().events()));
    events.setToolTipText(events.getText().isBlank() ? null : events.getText());
    processes.show(all);
    chosen.ifPresent(process -> processes.select(all.indexOf(process)));
    variables.showCalls(chosen.map(ProcessView::calls).orElse(List.of()));
    choices.offer(chosen.filter(ProcessView::canMove).map(ProcessView::choices).orElse(List.of()));
    body.showContent();
  }

  private static void dressName(ProcessView process, JLabel cell) {
    ProcessDot.dress(
        cell,
        process.lane(),
        ProcessMarks.briefName(process.name(), process.lane()),
        process.state() != ProcessView.State.ENDED);
    cell.setToolTipText(PlainText.of(process.name()));
  }

  private String state(ProcessView process) {
    return debugging.snapshot().map(snapshot -> snapshot.stateOf(process)).orElse("");
  }
}
