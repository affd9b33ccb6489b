package edison.app.workbench.editor;

import edison.app.workbench.look.PlainText;
import edison.app.workbench.look.Widgets;
import edison.compiler.Language;
import edison.compiler.Syntax;
import edison.compiler.editing.Analysis;
import edison.compiler.editing.Indentation;
import edison.compiler.source.Span;
import edison.compiler.source.TextEdit;
import java.awt.Graphics;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.swing.JPopupMenu;
import javax.swing.ToolTipManager;
import javax.swing.text.BadLocationException;
import javax.swing.text.Element;
import javax.swing.text.Position;
import org.fife.ui.rsyntaxtextarea.RSyntaxDocument;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextAreaHighlighter;
import org.fife.ui.rsyntaxtextarea.folding.FoldParserManager;

/** The text area itself: it colours a language, and shows what is known of the text over it. */
final class CodeArea extends RSyntaxTextArea {
  private static final long serialVersionUID = 1L;
  private static final String STYLE = "text/edison-workbench";

  static {
    FoldParserManager.get().addFoldParserMapping(STYLE, new Folds());
  }

  private final transient Overlay overlay = new Overlay(this);
  private final transient Supplier<JPopupMenu> contextMenu;
  private transient Optional<Analysis> analysis = Optional.empty();
  private final transient Breakpoints breakpoints = new Breakpoints(this);
  private transient Syntax syntax;
  private int menuIndex;

  CodeArea(String text, Language language, Supplier<JPopupMenu> contextMenu) {
    this.contextMenu = contextMenu;
    setSyntaxEditingStyle(STYLE);
    setLanguage(language);
    setText(text);
    setCaretPosition(0);
    discardAllEdits();
    setCodeFoldingEnabled(true);
    setTabsEmulated(true);
    setTabSize(Indentation.STEP.length());
    setAnimateBracketMatching(false);
    setPaintMatchedBracketPair(true);
    setShowMatchedBracketPopup(false);
    setInsertPairedCharacters(false);
    setHyperlinksEnabled(false);
    setUseFocusableTips(false);
    EditorKeys.install(this);
    installHighlighter();
    matchBracketsIfQuick();
    ToolTipManager.sharedInstance().registerComponent(this);
    Widgets.onEdit(getDocument(), () -> analysis = Optional.empty());
  }

  void setLanguage(Language language) {
    if (!language.syntax().equals(syntax)) {
      syntax = language.syntax();
      ((RSyntaxDocument) getDocument()).setSyntaxStyle(new Tokens(syntax));
    }
  }

  Syntax syntax() {
    return syntax;
  }

  Overlay overlay() {
    return overlay;
  }

  /** The analysis of the text as it stands; there is none from an edit until the next arrives. */
  Optional<Analysis> analysis() {
    return analysis;
  }

  void setAnalysis(Analysis fresh) {
    // The compiler counts a stray carriage return as a line end, and the text area does not.
    if (fresh.source().text().equals(getText())) {
      analysis = Optional.of(fresh);
      overlay.setMistakes(fresh.diagnostics());
      getFoldManager().reparse();
      matchBracketsIfQuick();
    }
  }

  Breakpoints breakpoints() {
    return breakpoints;
  }

  Span selection() {
    return new Span(getSelectionStart(), getSelectionEnd());
  }

  /** Makes the edits as one, which the caret and the breakpoints follow. */
  void apply(List<TextEdit> edits) {
    int mark = getCaret().getMark();
    int dot = getCaret().getDot();
    List<Integer> stops = breakpoints.indexes();
    changeTo(TextEdit.apply(edits, getText()));
    breakpoints.setLines(stops.stream().map(stop -> lineAt(TextEdit.follow(edits, stop))).toList());
    setCaretPosition(TextEdit.follow(edits, mark));
    moveCaretPosition(TextEdit.follow(edits, dot));
  }

  @Override
  public void undoLastAction() {
    keepingBreakpoints(super::undoLastAction);
  }

  @Override
  public void redoLastAction() {
    keepingBreakpoints(super::redoLastAction);
  }

  /** An edit that rewrites many lines would sweep their breakpoints to one end. */
  private void keepingBreakpoints(Runnable edit) {
    int lineCount = getLineCount();
    Set<Integer> lines = breakpoints.lines();
    edit.run();
    if (getLineCount() == lineCount) {
      breakpoints.setLines(lines);
    }
  }

  /** For each bracket that it passes, the library walks all the tokens of the line. */
  private void matchBracketsIfQuick() {
    setBracketMatchingEnabled(
        IntStream.rangeClosed(1, getLineCount())
            .mapToObj(this::lineSpan)
            .allMatch(line -> line.end() - line.start() <= Tokens.COLOURED_COLUMNS));
  }

  /** Changes the text as one edit, and leaves alone what is the same at its two ends. */
  void changeTo(String text) {
    String old = getText();
    int shared = Math.min(old.length(), text.length());
    int head = 0;
    while (head < shared && old.charAt(head) == text.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (tail < shared - head
        && old.charAt(old.length() - 1 - tail) == text.charAt(text.length() - 1 - tail)) {
      tail++;
    }
    replaceRange(text.substring(head, text.length() - tail), head, old.length() - tail);
  }

  /** The line around an index, counting from 1. */
  int lineAt(int index) {
    return getDocument().getDefaultRootElement().getElementIndex(index) + 1;
  }

  /** A line without its line feed; the nearest one if the text has no such line. */
  Span lineSpan(int line) {
    Element lines = getDocument().getDefaultRootElement();
    Element found = lines.getElement(Math.max(0, Math.min(line, lines.getElementCount()) - 1));
    return new Span(found.getStartOffset(), found.getEndOffset() - 1);
  }

  /** A place that moves with the text around it. */
  Position track(int index) {
    try {
      return getDocument().createPosition(index);
    } catch (BadLocationException e) {
      throw new IllegalArgumentException(e);
    }
  }

  /** Where a caret at an index would stand; nowhere if the index is folded away. */
  Optional<Rectangle> placeOf(int index) {
    try {
      return getFoldManager().isLineHidden(lineAt(index) - 1)
          ? Optional.empty()
          : Optional.ofNullable(modelToView2D(index)).map(Rectangle2D::getBounds);
    } catch (BadLocationException outsideTheText) {
      return Optional.empty();
    }
  }

  /** The whole lines that are in sight. */
  Span visibleSpan() {
    Rectangle sight = getVisibleRect();
    int first = lineAt(viewToModel2D(new Point(0, sight.y)));
    int last = lineAt(viewToModel2D(new Point(0, sight.y + sight.height)));
    return lineSpan(first).to(lineSpan(last));
  }

  /** The part of each line that is in sight. */
  List<Span> visibleParts() {
    Rectangle sight = getVisibleRect();
    List<Span> parts = new ArrayList<>();
    int height = Math.max(1, getLineHeight());
    for (int y = sight.y; y < sight.y + sight.height + height; y += height) {
      int left = viewToModel2D(new Point(sight.x, y));
      int right = viewToModel2D(new Point(sight.x + sight.width, y));
      parts.add(new Span(Math.min(left, right), right));
    }
    return parts.stream().distinct().toList();
  }

  /** Puts the caret where the context menu was opened, which a selection there has put off. */
  void moveCaretToMenu() {
    setCaretPosition(Math.min(menuIndex, getDocument().getLength()));
  }

  @Override
  protected void processMouseEvent(MouseEvent event) {
    if (event.isPopupTrigger()) {
      prepareMenuAt(viewToModel2D(event.getPoint()));
    }
    super.processMouseEvent(event);
  }

  /** A selection stays if the menu is opened on it, so that it can be cut or copied. */
  void prepareMenuAt(int index) {
    menuIndex = index;
    if (!selection().touches(index)) {
      moveCaretToMenu();
    }
  }

  @Override
  protected void processKeyEvent(KeyEvent event) {
    if (!EditorKeys.isEchoOfShortcut(event)) {
      super.processKeyEvent(event);
    }
  }

  @Override
  public String getToolTipText(MouseEvent event) {
    int index = viewToModel2D(event.getPoint());
    boolean onText =
        placeOf(index).filter(place -> event.getX() < place.x + getColumnWidth()).isPresent();
    List<String> lines = new ArrayList<>(overlay.valuesAt(index));
    analysis.ifPresent(known -> lines.addAll(known.explain(index)));
    return onText && !lines.isEmpty() ? PlainText.lines(lines) : null;
  }

  @Override
  protected JPopupMenu createPopupMenu() {
    return contextMenu.get();
  }

  @Override
  protected void configurePopupMenu(JPopupMenu menu) {}

  /** The library puts the caret line's tint at the top until the caret moves in the new look. */
  @Override
  public void doLayout() {
    super.doLayout();
    possiblyUpdateCurrentLineHighlightLocation();
  }

  @Override
  protected void paintComponent(Graphics g) {
    super.paintComponent(g);
    overlay.paint(g);
  }

  /** A highlighter paints between the background and the text. Each new look brings its own. */
  private void installHighlighter() {
    setHighlighter(
        new RSyntaxTextAreaHighlighter() {
          @Override
          public void paint(Graphics g) {
            overlay.paintFound(g);
            super.paint(g);
          }
        });
    // The selection is a highlight too, and has to move to the new highlighter.
    if (getCaret() != null && getCaret().isSelectionVisible()) {
      getCaret().setSelectionVisible(false);
      getCaret().setSelectionVisible(true);
    }
  }

  @Override
  public void updateUI() {
    super.updateUI();
    installHighlighter();
    firePropertyChange(EditorPane.LOOK_CHANGED, false, true);
  }
}
