package edison.app.workbench.debugview;

import edison.app.session.report.Words;
import edison.app.workbench.debug.Claim;
import edison.app.workbench.debug.DebugControl;
import edison.app.workbench.debug.Finding;
import edison.app.workbench.debug.ScheduleSearch;
import edison.app.workbench.layout.Placeholder;
import edison.app.workbench.look.Command;
import edison.app.workbench.look.Icons;
import edison.app.workbench.look.PlainText;
import edison.app.workbench.look.TableView;
import edison.app.workbench.look.Widgets;
import edison.vm.inspect.OutputText;
import edison.vm.search.Verdict;
import java.util.ArrayList;
import java.util.List;
import javax.swing.AbstractButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;

/** The search's verdict and what holds; then the steps of a counter-example, or the outputs. */
public final class ExplorationView {
  private static final String IDLE =
      """
      Explore tries every schedule of the text, in search of
      a failure, a deadlock, a data race or starvation.""";
  private static final String OUTDATED = "The text has changed since. Explore it again.";

  private final ScheduleSearch search;
  private final DebugControl debugging;
  private final JLabel verdict = Widgets.named("Verdict", new JLabel());
  private final List<JLabel> claims = new ArrayList<>();
  private final JLabel detail = Widgets.named("Detail", new JLabel());
  private final JLabel outputCount = new JLabel();
  private final AbstractButton allowRaces;
  private final AbstractButton playCycle;
  private final List<AbstractButton> buttons = new ArrayList<>();
  private final StepTable steps;
  private final TableView<Verdict.Output> outputs =
      new TableView<>(
          "Outputs",
          List.of(
              TableView.Column.ofText(
                  "Possible outputs: select one to open a schedule that gives it",
                  400,
                  output -> OutputText.quoted(output.text()))));
  private List<Verdict.Output> listed = List.of();
  private final Placeholder view;

  public ExplorationView(ScheduleSearch search, DebugControl debugging, DebugCommands commands) {
    this.search = search;
    this.debugging = debugging;
    steps = new StepTable("Counter-example", search::showMoment);
    outputs.onSelection(output -> search.open(output.schedule()));
    allowRaces = Widgets.named("Allow Races", new JCheckBox(commands.allowRaces));
    playCycle = Widgets.styled("margin: 1,6,1,6", Widgets.toolButton(commands.playCycle));
    playCycle.setHideActionText(false);
    allowRaces.setMnemonic(0);
    allowRaces.setToolTipText("Goes on past races, and tries every order of the reads and writes");

    JPanel content = new JPanel(new MigLayout("insets 0, gap 0, hidemode 3, wrap", "[grow, fill]"));
    content.add(heading(commands), "wmin 0");
    content.add(whatHolds(), "wmin 0");
    content.add(detail, "wmin 0, gap 10 8 0 3");
    content.add(steps.component(), "pushy, growy, hmin 0, wmin 0");
    content.add(outputs.component(), "pushy, growy, hmin 0, wmin 0");
    view = new Placeholder(content);
    search.addListener(this::refresh);
    debugging.addListener(this::followDebugger);
    refresh();
  }

  public JComponent component() {
    return view.component();
  }

  private JPanel heading(DebugCommands commands) {
    JPanel heading = new JPanel(new MigLayout("insets 2 10 0 6, gap 4, hidemode 3", "[grow][]"));
    verdict.setIconTextGap(6);
    heading.add(verdict, "wmin 0, hmin 26");
    for (Command command : List.of(commands.cancelSearch, commands.saveSchedule)) {
      AbstractButton button = Widgets.toolButton(command);
      buttons.add(button);
      heading.add(button, "cell 1 0");
    }
    return heading;
  }

  private JPanel whatHolds() {
    JPanel row = new JPanel(new MigLayout("insets 0 10 3 6, gap 10, hidemode 3"));
    for (Claim.Fault fault : Claim.Fault.values()) {
      JLabel claim = new JLabel();
      claim.setName(fault.name());
      claims.add(claim);
      row.add(claim);
    }
    row.add(outputCount);
    row.add(allowRaces);
    row.add(playCycle);
    return row;
  }

  private void refresh() {
    if (search.finding().isEmpty()) {
      view.showInstead(IDLE);
      return;
    }
    Finding finding = search.finding().get();
    verdict.setIcon(iconOf(finding.kind()).icon());
    boolean isSearching = finding.kind() == Finding.Kind.SEARCHING;
    String whole = (finding.verdict() + "  " + finding.particulars()).strip();
    say(verdict, isSearching ? whole : finding.verdict());
    verdict.setToolTipText(PlainText.of(whole));
    for (int index = 0; index < claims.size(); index++) {
      claims.get(index).setVisible(!finding.claims().isEmpty());
      if (!finding.claims().isEmpty()) {
        dress(claims.get(index), finding.claims().get(index));
      }
    }
    allowRaces.setVisible(
        search.allowsRaces()
            || finding.claims().contains(new Claim(Claim.Fault.RACE, Claim.Standing.FOUND)));
    playCycle.setVisible(
        finding.claims().contains(new Claim(Claim.Fault.STARVATION, Claim.Standing.FOUND)));
    say(detail, search.isOutdated() ? OUTDATED : finding.detail());
    detail.setEnabled(true);
    buttons.forEach(button -> button.setVisible(button.getAction().isEnabled()));
    if (!listed.equals(finding.outputs())) {
      listed = finding.outputs();
      outputs.show(listed);
    }
    say(outputCount, listed.isEmpty() ? "" : Words.count(listed.size(), "output", "outputs"));
    outputs.component().setVisible(!listed.isEmpty());
    steps.show(finding.steps(), finding.causes());
    steps.component().setVisible(!finding.steps().isEmpty());
    view.showContent();
    followDebugger();
  }

  private void dress(JLabel label, Claim claim) {
    say(label, claim.text());
    label.setIcon(
        switch (claim.standing()) {
          case RULED_OUT -> Icons.CHECK.icon();
          case FOUND -> Icons.ERROR.icon();
          case ALLOWED, OPEN -> null;
        });
    if (claim.standing() == Claim.Standing.OPEN) {
      label.setEnabled(false);
      label.setToolTipText("The search has not decided this");
    }
    // The ticked box says it.
    label.setVisible(claim.standing() != Claim.Standing.ALLOWED);
  }

  /** What is said of an earlier version of the text is greyed. */
  private void say(JLabel label, String text) {
    label.setText(PlainText.of(text));
    label.setToolTipText(label.getText());
    label.setVisible(!text.isEmpty());
    label.setEnabled(!search.isOutdated());
  }

  private void followDebugger() {
    long now =
        debugging
            .snapshot()
            .filter(snapshot -> search.isReplaying())
            .map(snapshot -> snapshot.view().moment())
            .orElse(0L);
    steps.follow(now);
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
