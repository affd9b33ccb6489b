package edison.app.workbench.debugview;

import com.formdev.flatlaf.util.SystemInfo;
import edison.app.session.debug.DebugSnapshot;
import edison.app.session.debug.NamedValue;
import edison.app.workbench.debug.CyclePlayer;
import edison.app.workbench.debug.DebugControl;
import edison.app.workbench.debug.ScheduleSearch;
import edison.app.workbench.document.Workspace;
import edison.app.workbench.editor.EditorPane;
import edison.app.workbench.editor.Editors;
import edison.app.workbench.look.Command;
import edison.app.workbench.look.Icons;
import edison.app.workbench.look.Prompts;
import edison.vm.debug.DebugView;
import edison.vm.debug.Goal;
import edison.vm.debug.ProcessView;
import edison.vm.inspect.Value;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.Action;
import javax.swing.KeyStroke;

/** The Debug menu's commands, each enabled while it applies. */
public final class DebugCommands {
  private static final int SHIFT = Command.SHIFT;

  /** A tool tip has a line for each. */
  private static final int MOST_VALUES = 10;

  public final Command debug;
  public final Command explore;
  final Command manual;
  final Command allowRaces;
  final Command playCycle;
  final Command cancelSearch;
  final Command saveSchedule;

  private final Command back;
  private final Command into;
  private final Command over;
  private final Command out;
  private final Command toCaret;
  private final Command moveChosen;
  private final Command watch;
  private final Command replay;

  private final Workspace workspace;
  private final DebugControl debugging;
  private final ScheduleSearch search;
  private final Editors editors;
  private final CyclePlayer player;

  public DebugCommands(
      Workspace workspace,
      DebugControl debugging,
      ScheduleSearch search,
      Editors editors,
      Prompts prompts) {
    this.workspace = workspace;
    this.debugging = debugging;
    this.search = search;
    this.editors = editors;
    debug = new Command("&Debug", debugging::debug).icon(Icons.DEBUG);
    debug.putValue(Action.ACCELERATOR_KEY, debugKey(SystemInfo.isMacOS));
    back =
        new Command("Step Bac&k", debugging::stepBack)
            .icon(Icons.STEP_BACK)
            .key(KeyEvent.VK_F7, SHIFT);
    into = step("Step &Into", Goal.Kind.INTO).icon(Icons.STEP_INTO).key(KeyEvent.VK_F7);
    over = step("Step &Over", Goal.Kind.OVER).icon(Icons.STEP_OVER).key(KeyEvent.VK_F8);
    out = step("Step O&ut", Goal.Kind.OUT).icon(Icons.STEP_OUT).key(KeyEvent.VK_F8, SHIFT);
    toCaret =
        new Command(
                "Run to &Cursor",
                () -> editors.inFront().map(EditorPane::caretLine).ifPresent(debugging::runToLine))
            .icon(Icons.RUN_TO_CURSOR)
            .key(KeyEvent.VK_F4);
    manual = new Command("&Manual Scheduling", () -> debugging.setManual(!debugging.isManual()));
    moveChosen =
        new Command("Move Selected &Process", debugging::moveChosen)
            .key(KeyEvent.VK_F7, Command.MENU);
    watch =
        new Command(
                "Stop When &Variable Changes",
                () -> variableAtCaret().ifPresent(debugging::toggleWatch))
            .key(KeyEvent.VK_F9, SHIFT);
    player = new CyclePlayer(debugging, this::update);
    playCycle = new Command("Play the C&ycle", player::playOrPause).icon(Icons.RESUME);
    explore =
        new Command("&Explore Every Schedule", () -> workspace.current().ifPresent(search::explore))
            .icon(Icons.EXPLORE)
            .key(KeyEvent.VK_X, Command.MENU | SHIFT);
    allowRaces = new Command("Allo&w Races", () -> search.setAllowsRaces(!search.allowsRaces()));
    cancelSearch = new Command("Ca&ncel Search", search::cancel);
    saveSchedule = new Command("&Save Schedule…", search::saveSchedule).icon(Icons.SAVE);
    replay =
        new Command(
            "&Replay Schedule…",
            () ->
                prompts.chooseFilesToOpen("Replay Schedule").stream()
                    .findFirst()
                    .ifPresent(this::replay));
    debugging.addListener(this::update);
    search.addListener(this::update);
    editors.onCaret(this::update);
    editors.setValues(
        (text, index) ->
            debugging.valuesAt(text, index).stream()
                .limit(MOST_VALUES)
                .map(NamedValue::text)
                .toList());
    editors.onBreakpoints(debugging::followBreakpoints);
    update();
  }

  public List<Action> stepping() {
    return List.of(back, into, over, out, toCaret);
  }

  public List<Action> scheduling() {
    return List.of(manual, moveChosen, watch);
  }

  public List<Action> exploring() {
    return List.of(explore, allowRaces, playCycle, cancelSearch, saveSchedule, replay);
  }

  private Command step(String label, Goal.Kind kind) {
    return new Command(label, () -> debugging.step(kind));
  }

  private void replay(Path file) {
    workspace.current().ifPresent(text -> search.replay(text, file));
  }

  private Optional<Value> variableAtCaret() {
    return editors
        .inFront()
        .flatMap(pane -> debugging.valuesAt(pane.text(), pane.caretIndex()).stream().findFirst())
        .map(NamedValue::value);
  }

  private void update() {
    boolean hasText = workspace.current().isPresent();
    Optional<DebugView> view = debugging.snapshot().map(DebugSnapshot::view);
    boolean canGoOn = view.map(DebugView::canGoOn).orElse(true);
    List.of(debug, explore, replay).forEach(command -> command.setEnabled(hasText));
    List.of(into, over).forEach(command -> command.setEnabled(hasText && canGoOn));
    out.setEnabled(view.isPresent() && canGoOn);
    toCaret.setEnabled(editors.inFront().isPresent() && canGoOn);
    back.setEnabled(view.filter(shown -> shown.moment() > shown.first()).isPresent());
    moveChosen.setEnabled(debugging.chosen().filter(ProcessView::canMove).isPresent());
    Optional<Value> variable = variableAtCaret();
    watch.setEnabled(variable.isPresent());
    watch.selected(variable.filter(debugging::isWatched).isPresent());
    playCycle.setEnabled(player.hasCycle());
    playCycle.selected(player.isPlaying());
    manual.selected(debugging.isManual());
    allowRaces.selected(search.allowsRaces());
    cancelSearch.setEnabled(search.isSearching());
    saveSchedule.setEnabled(search.hasSchedule());
  }

  /** On macOS, Command+F5 turns VoiceOver on, and Ctrl+F5 is the system's too. */
  static KeyStroke debugKey(boolean macOs) {
    return macOs
        ? KeyStroke.getKeyStroke(KeyEvent.VK_R, InputEvent.META_DOWN_MASK | Command.SHIFT)
        : KeyStroke.getKeyStroke(KeyEvent.VK_F5, InputEvent.CTRL_DOWN_MASK);
  }
}
