package edison.app.workbench.window;

import edison.app.workbench.look.Command;
import edison.app.workbench.look.Icons;
import edison.app.workbench.look.Prompts;
import edison.app.workbench.look.Widgets;
import edison.app.workbench.run.Operator;
import edison.app.workbench.run.RunChoices;
import edison.panel.SpeedControl;
import edison.panel.machine.Processor;
import edison.panel.machine.RunState;
import java.awt.event.ItemEvent;
import java.awt.event.KeyEvent;
import java.util.OptionalLong;
import javax.swing.JComboBox;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import javax.swing.SwingUtilities;

/** The Run menu's commands, and the boxes on the tool bar that say how to run. */
final class RunControls {
  private static final int MENU_SHIFT = Command.MENU | Command.SHIFT;

  final Command run;
  final Command pause;
  final Command stop;
  final Command boot;
  final Command blank;
  final Command listing;
  final Command clearTerminal;
  final Command seeded = new Command("Ra&ndom Schedule", this::toggleSeed);
  final Command chooseSeed = new Command("&Choose Seed…", this::askForSeed);

  final JComboBox<Processor> processor =
      Widgets.named("Processor", new JComboBox<>(Processor.values()));
  final SpeedControl speed;
  final JSpinner seed =
      Widgets.named("Seed", new JSpinner(new SpinnerNumberModel(Long.valueOf(1), null, null, 1L)));

  private final Desk desk;
  private final RunChoices choices;

  RunControls(Desk desk, Runnable showListing) {
    this.desk = desk;
    choices = desk.choices();
    Operator operator = desk.operator();
    run =
        new Command("&Run", () -> desk.workspace().current().ifPresent(desk.runs()::run))
            .icon(Icons.RUN)
            .key(KeyEvent.VK_F5);
    pause = new Command("&Pause", operator::pauseOrResume).key(KeyEvent.VK_F6);
    stop = new Command("&Stop", desk::stop).icon(Icons.STOP).key(KeyEvent.VK_F5, Command.SHIFT);
    boot = new Command("&Boot System", desk::boot).icon(Icons.BOOT).key(KeyEvent.VK_B, MENU_SHIFT);
    blank = new Command("B&lank PDP-11", desk.runs()::loadBlankPdp11);
    listing = new Command("L&isting", showListing).icon(Icons.CODE).key(KeyEvent.VK_L, MENU_SHIFT);
    clearTerminal =
        new Command("Clear &Terminal", operator.machine().terminal()::clear)
            .key(KeyEvent.VK_K, MENU_SHIFT);
    speed = new SpeedControl(operator.machine());
    processor.setToolTipText("The machine's processor. Choosing another stops the machine");
    seed.setEditor(new JSpinner.NumberEditor(seed, "0"));
    seed.setToolTipText("The same seed and input give the same run");
    showChoices();
    showState();
    processor.addItemListener(
        event -> {
          if (event.getStateChange() == ItemEvent.SELECTED) {
            // Later, as a dialog may ask first, and the box be put back.
            SwingUtilities.invokeLater(this::chooseProcessor);
          }
        });
    seed.addChangeListener(
        event -> choices.setSeed(OptionalLong.of(((Number) seed.getValue()).longValue())));
    choices.addListener(this::showChoices);
    operator.addListener(this::showState);
    desk.debugging().addListener(this::showState);
    desk.search().addListener(this::showState);
  }

  void enableForText(boolean enabled) {
    run.setEnabled(enabled);
    listing.setEnabled(enabled);
  }

  private void showState() {
    RunState state = desk.operator().state();
    boolean isAlive = state != RunState.STOPPED || desk.debugging().isActive();
    boolean paused = isAlive && !state.isRunning();
    pause.relabel(paused ? "Resum&e" : "&Pause").icon(paused ? Icons.RESUME : Icons.PAUSE);
    pause.setEnabled(isAlive);
    speed.setSelectedItem(desk.operator().machine().speed());
    stop.setEnabled(isAlive || desk.search().isSearching());
  }

  private void showChoices() {
    processor.setSelectedItem(choices.processor());
    seeded.selected(choices.seed().isPresent());
    seed.setEnabled(choices.seed().isPresent());
    seed.setValue(choices.lastSeed());
  }

  private void chooseProcessor() {
    choices.setProcessor(processor.getItemAt(processor.getSelectedIndex()));
  }

  private void toggleSeed() {
    choices.setSeed(
        choices.seed().isPresent() ? OptionalLong.empty() : OptionalLong.of(choices.lastSeed()));
  }

  private void askForSeed() {
    Prompts prompts = desk.prompts();
    try {
      prompts
          .askText("Choose Seed", "Seed:", String.valueOf(choices.lastSeed()))
          .ifPresent(answer -> choices.setSeed(OptionalLong.of(Long.parseLong(answer.strip()))));
    } catch (NumberFormatException notANumber) {
      prompts.error("Choose Seed", "A seed is a whole number of up to 18 digits.");
    }
  }
}
