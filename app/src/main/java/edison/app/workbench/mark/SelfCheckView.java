package edison.app.workbench.mark;

import edison.app.session.mark.Rules;
import edison.app.session.mark.TestResult;
import edison.app.workbench.layout.Placeholder;
import edison.app.workbench.look.Command;
import edison.app.workbench.look.Fonts;
import edison.app.workbench.look.Icons;
import edison.app.workbench.look.PlainText;
import edison.app.workbench.look.TableView;
import edison.app.workbench.look.Widgets;
import java.util.List;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.JTextArea;
import javax.swing.SpinnerNumberModel;
import net.miginfocom.swing.MigLayout;

/** The Tests tab: the verdict of each test, and the message of the chosen one. */
public final class SelfCheckView {
  private static final String IDLE =
      """
      Run > Check Against Tests marks the text as a teacher would,
      under every schedule.""";

  private static final int MOST_PROCESSES = 999;

  private final SelfCheck control;
  private final JLabel summary = Widgets.named("Summary", new JLabel());
  private final JTextArea message = Widgets.named("Message", new Message());
  private final Command debug =
      new Command("Open in Debugger", this::debugChosen).icon(Icons.DEBUG);
  private final TableView<TestResult> tests =
      new TableView<>(
          "Tests",
          List.of(
              new TableView.Column<>("Test", 110, SelfCheckView::dress),
              TableView.Column.ofText("Verdict", 90, test -> test.grade().word())));
  private final Placeholder view;
  private List<TestResult> listed = List.of();
  private Optional<TestResult> chosen = Optional.empty();

  public SelfCheckView(SelfCheck control, SelfCheckCommands commands) {
    this.control = control;
    JPanel content =
        new JPanel(new MigLayout("insets 0, gap 0, fill", "[25%:n, fill][grow, fill]"));
    content.add(heading(commands), "north, wmin 0");
    content.add(tests.component(), "growy, hmin 0, w 25%!");
    content.add(Widgets.scrolling(message), "growy, hmin 0, wmin 0");
    view = new Placeholder(content);
    tests.onSelection(test -> choose(Optional.of(test)));
    tests.onActivation(control::debug);
    control.addListener(this::refresh);
    choose(Optional.empty());
    refresh();
  }

  public JComponent component() {
    return view.component();
  }

  private JPanel heading(SelfCheckCommands commands) {
    JCheckBox races = Widgets.named("Allow races in tests", new JCheckBox("Allow Races"));
    SpinnerNumberModel count = new SpinnerNumberModel(1, 1, MOST_PROCESSES, 1);
    JSpinner processes = Widgets.named("Processes asked for", new JSpinner(count));
    processes.setToolTipText("How many processes the assignment asks for");
    Runnable apply =
        () ->
            control.setRules(
                new Rules(races.isSelected(), count.getNumber().intValue(), Rules.USUAL.effort()));
    races.addActionListener(event -> apply.run());
    count.addChangeListener(event -> apply.run());
    JButton again = Widgets.named("Check Again", new JButton(commands.again));
    again.setMnemonic(0);

    JPanel heading = new JPanel(new MigLayout("insets 2 10 2 6, gap 6", "[grow][]"));
    heading.add(summary, "wmin 0");
    heading.add(races);
    heading.add(new JLabel("Processes"));
    heading.add(processes, "w 60!");
    heading.add(again);
    heading.add(Widgets.toolButton(commands.stop));
    heading.add(Widgets.labelledToolButton(debug));
    return heading;
  }

  private void refresh() {
    if (control.summary().isEmpty()) {
      view.showInstead(IDLE);
      return;
    }
    summary.setText(PlainText.of(control.summary().get()));
    summary.setToolTipText(summary.getText());
    if (!listed.equals(control.results())) {
      listed = control.results();
      tests.show(listed);
      Optional<TestResult> first =
          listed.stream().filter(test -> !test.isOk()).findFirst().or(listed.stream()::findFirst);
      first.ifPresent(test -> tests.select(listed.indexOf(test)));
      choose(first);
    }
    view.showContent();
  }

  private void choose(Optional<TestResult> test) {
    chosen = test;
    message.setText(test.map(TestResult::message).orElse(""));
    message.setCaretPosition(0);
    debug.setEnabled(test.filter(control::hasCounterExample).isPresent());
  }

  private void debugChosen() {
    chosen.ifPresent(control::debug);
  }

  private static void dress(TestResult test, JLabel cell) {
    cell.setText(test.name());
    cell.setIcon((test.isOk() ? Icons.CHECK : Icons.ERROR).icon());
  }

  /** Shows a message in the code font, since its carets and steps stand in columns. */
  private static final class Message extends JTextArea {
    private static final long serialVersionUID = 1L;

    Message() {
      setEditable(false);
    }

    @Override
    public void updateUI() {
      super.updateUI();
      setFont(Fonts.code());
    }
  }
}
