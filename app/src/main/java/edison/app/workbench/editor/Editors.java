package edison.app.workbench.editor;

import edison.app.workbench.document.Analyser;
import edison.app.workbench.document.LineMark;
import edison.app.workbench.document.OpenText;
import edison.app.workbench.document.Workspace;
import edison.app.workbench.layout.CentreTabs;
import edison.app.workbench.look.Command;
import edison.app.workbench.look.Prompts;
import edison.app.workbench.look.Widgets;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import javax.swing.JPopupMenu;
import javax.swing.SwingUtilities;

/** Keeps a tab for each text of the workspace. */
public final class Editors implements Workspace.Listener {
  private static final String UNSAVED_SIGN = " •";

  private final Workspace workspace;
  private final CentreTabs tabs;
  private final Map<OpenText, EditorPane> panes = new HashMap<>();
  private final List<Runnable> caretListeners = new ArrayList<>();
  private final List<Runnable> breakpointListeners = new ArrayList<>();
  private final EditCommands commands;
  private Supplier<JPopupMenu> contextMenu = JPopupMenu::new;

  private BiFunction<OpenText, Integer, List<String>> values = (text, index) -> List.of();

  public Editors(Workspace workspace, Analyser analyser, CentreTabs tabs, Prompts prompts) {
    this.workspace = workspace;
    this.tabs = tabs;
    commands = new EditCommands(this::inFront, analyser, prompts);
    workspace.addListener(this);
    analyser.addListener((text, analysis) -> panes.get(text).show(analysis));
    tabs.onSelection(this::tabSelected);
  }

  public EditCommands commands() {
    return commands;
  }

  public void setContextMenu(Supplier<JPopupMenu> menu) {
    contextMenu = menu;
  }

  /** Gives the lines that the pointer shows for the name at an index, above its declaration. */
  public void setValues(BiFunction<OpenText, Integer, List<String>> source) {
    values = source;
  }

  /** Hears when the caret moves, and when another tab comes to the front. */
  public void onCaret(Runnable listener) {
    caretListeners.add(listener);
  }

  public void onBreakpoints(Runnable listener) {
    breakpointListeners.add(listener);
  }

  /** The pane of a text that is still open. */
  public Optional<EditorPane> of(OpenText text) {
    return Optional.ofNullable(panes.get(text));
  }

  /** The selected tab, if it is a text's. */
  public Optional<EditorPane> inFront() {
    return panes.values().stream()
        .filter(pane -> tabs.selected().equals(Optional.of(pane.component())))
        .findFirst();
  }

  /** Brings a text to the front, with the keyboard and with the caret at an index. */
  public void goTo(OpenText text, int index) {
    workspace.select(text);
    panes.get(text).goTo(index);
  }

  /** Puts marks in a text and no other, and shows the line of the first. The keyboard stays put. */
  public void mark(OpenText text, List<LineMark> marks) {
    clearMarks();
    of(text)
        .ifPresent(
            pane -> {
              pane.mark(marks);
              if (!marks.isEmpty()) {
                if (!inFront().equals(Optional.of(pane))) {
                  workspace.select(text);
                }
                pane.goToLine(marks.get(0).line());
              }
            });
  }

  public void clearMarks() {
    panes.values().forEach(pane -> pane.mark(List.of()));
  }

  @Override
  public void opened(OpenText text) {
    EditorPane pane =
        new EditorPane(
            text,
            workspace,
            () -> contextMenu.get(),
            () -> breakpointListeners.forEach(Runnable::run));
    panes.put(text, pane);
    pane.area().overlay().setValues(index -> values.apply(text, index));
    pane.area().addCaretListener(event -> caretListeners.forEach(Runnable::run));
    Widgets.onPress(pane.area(), event -> followShortcutClick(event));
    tabs.add(text.name(), pane.component(), () -> workspace.close(text));
    changed(text);
  }

  @Override
  public void changed(OpenText text) {
    EditorPane pane = panes.get(text);
    pane.followText();
    tabs.describe(pane.component(), title(text), text.location());
  }

  @Override
  public void closed(OpenText text) {
    tabs.remove(panes.remove(text).component());
  }

  @Override
  public void selected(OpenText text) {
    EditorPane pane = panes.get(text);
    tabs.select(pane.component());
    pane.area().requestFocusInWindow();
  }

  static String title(OpenText text) {
    String remark = text.isMissing() ? " (missing)" : text.isReadOnly() ? " (read-only)" : "";
    return text.name() + remark + (text.modified() ? UNSAVED_SIGN : "");
  }

  private void tabSelected() {
    inFront()
        .map(EditorPane::text)
        .filter(text -> !workspace.current().equals(Optional.of(text)))
        .ifPresent(workspace::select);
    commands.enable(inFront().isPresent());
    caretListeners.forEach(Runnable::run);
  }

  private void followShortcutClick(MouseEvent event) {
    if ((event.getModifiersEx() & Command.MENU) != 0) {
      SwingUtilities.invokeLater(commands.goToDeclaration::perform);
    }
  }
}
