package edison.app.workbench.editor;

import com.formdev.flatlaf.util.SystemInfo;
import edison.app.workbench.document.Analyser;
import edison.app.workbench.look.Command;
import edison.app.workbench.look.Prompts;
import edison.compiler.editing.Analysis;
import edison.compiler.editing.CommentToggle;
import edison.compiler.scope.Declaration;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import java.awt.event.ActionEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.Action;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextAreaEditorKit;
import org.fife.ui.rsyntaxtextarea.folding.Fold;
import org.fife.ui.rsyntaxtextarea.folding.FoldManager;
import org.fife.ui.rtextarea.RTextAreaEditorKit;

/** The commands that work on the text in front. */
public final class EditCommands {
  private static final int MENU = Command.MENU;
  private static final int SHIFT = Command.SHIFT;
  private static final boolean MAC = SystemInfo.isMacOS;

  private final List<Command> all = new ArrayList<>();
  private final Supplier<Optional<EditorPane>> inFront;
  private final Analyser analyser;
  private final Prompts prompts;

  private final Command undo = onArea("&Undo", CodeArea::undoLastAction).key(KeyEvent.VK_Z, MENU);
  private final Command redo =
      onArea("&Redo", CodeArea::redoLastAction)
          .key(MAC ? KeyEvent.VK_Z : KeyEvent.VK_Y, MAC ? MENU | SHIFT : MENU);
  private final Command comment =
      onArea("Toggle Co&mment", EditCommands::toggleComment).key(KeyEvent.VK_SLASH, MENU);
  // Ctrl+D would be taken from the terminal, where it ends the input.
  private final Command deleteLine =
      ofLibrary("Delete L&ine", RTextAreaEditorKit.rtaDeleteLineAction)
          .key(KeyEvent.VK_DELETE, MENU | SHIFT);
  private final Command lineUp = ofLibrary("Move Line Up", RTextAreaEditorKit.rtaLineUpAction);
  private final Command lineDown =
      ofLibrary("Move Line Do&wn", RTextAreaEditorKit.rtaLineDownAction);
  private final Command find =
      onPane("&Find…", pane -> pane.findBar().open(false)).key(KeyEvent.VK_F, MENU);
  private final Command replace =
      onPane("R&eplace…", pane -> pane.findBar().open(true))
          .key(MAC ? KeyEvent.VK_R : KeyEvent.VK_H, MENU);
  private final Command findNext =
      onPane("Find &Next", pane -> pane.findBar().next())
          .key(MAC ? KeyEvent.VK_G : KeyEvent.VK_F3, MAC ? MENU : 0);
  private final Command findPrevious =
      onPane("Find Pre&vious", pane -> pane.findBar().previous())
          .key(MAC ? KeyEvent.VK_G : KeyEvent.VK_F3, MAC ? MENU | SHIFT : SHIFT);
  private final Command complete =
      withAnalysis("C&omplete Name", EditorPane::complete)
          .key(KeyEvent.VK_SPACE, InputEvent.CTRL_DOWN_MASK);
  private final Command goToLine =
      onPane("&Line…", this::askForLine).key(MAC ? KeyEvent.VK_L : KeyEvent.VK_G, MENU);
  final Command goToDeclaration =
      withAnalysis("&Declaration", EditCommands::goToDeclaration).key(KeyEvent.VK_F12);
  private final Command uses = withAnalysis("&Uses", this::offerUses).key(KeyEvent.VK_F12, SHIFT);

  private final Command back = onPane("&Jump Back", EditorPane::goBack).key(KeyEvent.VK_F12, MENU);
  private final Command goToMatch =
      withAnalysis("&Matching Word", EditCommands::goToMatch).key(KeyEvent.VK_M, MENU | SHIFT);
  private final Command nextProblem =
      withAnalysis("Next &Problem", EditCommands::goToNextProblem).key(KeyEvent.VK_F2);
  private final Command describe =
      withAnalysis("E&xplain at Caret", this::explain).key(KeyEvent.VK_I, MENU);
  private final Command fold =
      onArea("Fold or Unfol&d", EditCommands::toggleFold).key(KeyEvent.VK_PERIOD, MENU);
  private final Command unfoldAll =
      ofLibrary("Unfold A&ll", RSyntaxTextAreaEditorKit.rstaExpandAllFoldsAction);
  private final Command breakpoint =
      onPane("Toggle &Breakpoint", pane -> pane.margin().toggle(pane.caretLine()))
          .key(KeyEvent.VK_F9);
  private final Command clearBreakpoints =
      onPane("Remove &All Breakpoints", pane -> pane.margin().clear());

  private final List<Action> mending;

  EditCommands(Supplier<Optional<EditorPane>> inFront, Analyser analyser, Prompts prompts) {
    this.inFront = inFront;
    this.analyser = analyser;
    this.prompts = prompts;
    Refactorings changes = new Refactorings(prompts);
    mending =
        List.of(
            withAnalysis("&Quick Fix", changes::offerFixes).key(KeyEvent.VK_ENTER, MENU),
            withAnalysis("Rename &Symbol…", changes::rename).key(KeyEvent.VK_F2, SHIFT),
            withAnalysis("Indent A&gain", changes::reindent).key(KeyEvent.VK_I, MENU | SHIFT));
    enable(false);
  }

  public List<Action> undoing() {
    return List.of(undo, redo);
  }

  public List<Action> changingLines() {
    return List.of(comment, deleteLine, lineUp, lineDown);
  }

  /** The commands for the context menu, where they act at the place that it was opened on. */
  public List<Action> atPointer(List<Action> commands) {
    return commands.stream().map(this::atPointer).toList();
  }

  private Action atPointer(Action command) {
    Command moved =
        new Command(
            "",
            () -> {
              inFront.get().ifPresent(pane -> pane.area().moveCaretToMenu());
              command.actionPerformed(new ActionEvent(this, ActionEvent.ACTION_PERFORMED, ""));
            });
    Stream.of(Action.NAME, Action.MNEMONIC_KEY, Action.ACCELERATOR_KEY)
        .forEach(key -> moved.putValue(key, command.getValue(key)));
    return moved;
  }

  public List<Action> mending() {
    return mending;
  }

  /** Those that concern one place, and so suit the context menu. */
  public List<Action> mendingAPlace() {
    return mending.subList(0, 2);
  }

  public List<Action> finding() {
    return List.of(find, replace, findNext, findPrevious);
  }

  public List<Action> helping() {
    return List.of(complete, describe, fold, unfoldAll);
  }

  public List<Action> going() {
    return List.of(goToLine, goToDeclaration, uses, back, goToMatch, nextProblem);
  }

  public List<Action> breakpoints() {
    return List.of(breakpoint, clearBreakpoints);
  }

  void enable(boolean enabled) {
    all.forEach(command -> command.setEnabled(enabled));
  }

  private Command onPane(String label, Consumer<EditorPane> effect) {
    Command command = new Command(label, () -> inFront.get().ifPresent(effect));
    all.add(command);
    return command;
  }

  private Command onArea(String label, Consumer<CodeArea> effect) {
    return onPane(label, pane -> effect.accept(pane.area()));
  }

  private Command ofLibrary(String label, String action) {
    return onArea(
        label,
        area ->
            area.getActionMap()
                .get(action)
                .actionPerformed(new ActionEvent(area, ActionEvent.ACTION_PERFORMED, "")));
  }

  private Command withAnalysis(String label, BiConsumer<EditorPane, Analysis> effect) {
    return onPane(
        label,
        pane ->
            analyser.whenCurrent(
                pane.text(),
                analysis -> {
                  pane.area().requestFocusInWindow();
                  effect.accept(pane, analysis);
                }));
  }

  private void askForLine(EditorPane pane) {
    String range = "1 to " + pane.area().getLineCount();
    Optional<String> answer = prompts.askText("Go to Line", "Line, from " + range + ":", "");
    try {
      answer.map(String::strip).map(Integer::valueOf).ifPresent(pane::goToLine);
      pane.area().requestFocusInWindow();
    } catch (NumberFormatException notANumber) {
      prompts.error("Go to Line", "A line is given by its number, from " + range + ".");
    }
  }

  private void explain(EditorPane pane, Analysis analysis) {
    List<String> lines = analysis.explain(pane.area().getCaretPosition());
    prompts.inform(
        "At the Caret", lines.isEmpty() ? "No name or mistake is here." : String.join("\n", lines));
  }

  private static void goToDeclaration(EditorPane pane, Analysis analysis) {
    analysis
        .declarationAt(pane.area().getCaretPosition())
        .flatMap(Declaration::place)
        .ifPresent(place -> pane.jumpTo(place.start()));
  }

  private void offerUses(EditorPane pane, Analysis analysis) {
    List<Span> places = analysis.occurrencesAt(pane.area().getCaretPosition());
    if (places.isEmpty()) {
      prompts.inform("Uses", "No name that the compiler knows is here.");
      return;
    }
    SourceText source = analysis.source();
    Map<Integer, CaretMenu.Choice> lines = new TreeMap<>();
    for (Span place : places) {
      lines.computeIfAbsent(
          source.line(place.start()),
          line ->
              new CaretMenu.Choice(
                  "line " + line + ":  " + source.text(source.lineSpan(line)).strip(),
                  () -> pane.jumpTo(place.start())));
    }
    pane.area().overlay().setFound(places);
    CaretMenu.show(pane.area(), "Uses", List.copyOf(lines.values()));
  }

  private static void goToMatch(EditorPane pane, Analysis analysis) {
    analysis
        .nextMatchingWord(pane.area().getCaretPosition())
        .ifPresent(place -> pane.goTo(place.start()));
  }

  private static void goToNextProblem(EditorPane pane, Analysis analysis) {
    analysis
        .nextProblem(pane.area().getCaretPosition())
        .ifPresent(place -> pane.goTo(place.start()));
  }

  private static void toggleFold(CodeArea area) {
    FoldManager folds = area.getFoldManager();
    Optional.ofNullable(folds.getFoldForLine(area.getCaretLineNumber()))
        .or(() -> Optional.ofNullable(folds.getDeepestOpenFoldContaining(area.getCaretPosition())))
        .ifPresent(Fold::toggleCollapsedState);
    area.getParent().getParent().repaint();
  }

  private static void toggleComment(CodeArea area) {
    area.apply(CommentToggle.edits(area.syntax(), area.getText(), area.selection()));
  }
}
