package edison.app.workbench.window;

import edison.app.workbench.document.OpenText;
import edison.app.workbench.document.Workspace;
import edison.app.workbench.look.Command;
import edison.app.workbench.look.Icons;
import edison.app.workbench.look.Widgets;
import edison.app.workbench.run.RunChoices;
import edison.app.workbench.run.TextRun;
import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;

/** What the last run of a text offers: the same text with the next seed, and itself to debug. */
final class Reruns {
  final Command nextSeed = new Command("Ne&xt Seed", this::runNextSeed).icon(Icons.DICE);
  final Command debug = new Command("Deb&ug This Run", this::debugRun).icon(Icons.DEBUG);

  private final Desk desk;

  Reruns(Desk desk) {
    this.desk = desk;
    desk.operator().addListener(this::enable);
    desk.workspace()
        .addListener(
            new Workspace.Listener() {
              @Override
              public void changed(OpenText text) {
                enable();
              }

              @Override
              public void closed(OpenText text) {
                enable();
              }
            });
    enable();
  }

  /** Puts the two offers under a terminal, for as long as there is a run to make them for. */
  JComponent under(JComponent terminal) {
    JPanel offers = new JPanel(new MigLayout("insets 2 4 4 4, gap 4"));
    Widgets.styled("background: $Terminal.background", offers);
    for (Command offer : List.of(nextSeed, debug)) {
      AbstractButton button = Widgets.toolButton(offer);
      button.setHideActionText(false);
      offers.add(Widgets.styled("toolbar.margin: 3,6,3,8", button));
    }
    nextSeed.addPropertyChangeListener(event -> offers.setVisible(nextSeed.isEnabled()));
    offers.setVisible(nextSeed.isEnabled());
    JPanel both = new JPanel(new BorderLayout());
    both.add(terminal);
    both.add(offers, BorderLayout.SOUTH);
    return both;
  }

  private Optional<TextRun> lastRun() {
    return desk.runs()
        .lastRun()
        .filter(run -> desk.workspace().texts().contains(run.subject().text()));
  }

  private void enable() {
    nextSeed.setEnabled(lastRun().isPresent());
    debug.setEnabled(lastRun().filter(run -> run.subject().isCurrent()).isPresent());
  }

  private void runNextSeed() {
    TextRun run = lastRun().orElseThrow();
    RunChoices choices = desk.choices();
    choices.setSeed(
        OptionalLong.of(run.seed().isPresent() ? run.seed().getAsLong() + 1 : choices.lastSeed()));
    desk.runs().run(run.subject().text());
  }

  private void debugRun() {
    TextRun run = lastRun().orElseThrow();
    desk.workspace().select(run.subject().text());
    desk.debugging().debug(run);
  }
}
