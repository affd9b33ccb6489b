package edison.app.workbench.editor;

import edison.app.workbench.analysis.Analysis;
import edison.app.workbench.analysis.Indentation;
import edison.app.workbench.look.Command;
import edison.app.workbench.look.PlainText;
import edison.app.workbench.look.Widgets;
import edison.compiler.Language;
import edison.compiler.editing.Syntax;
import edison.compiler.source.Span;
import java.awt.Graphics;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JPopupMenu;
import javax.swing.KeyStroke;
import javax.swing.ToolTipManager;
import javax.swing.text.BadLocationException;
import javax.swing.text.Element;
import javax.swing.text.Position;
import org.fife.ui.rsyntaxtextarea.RSyntaxDocument;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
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
  private transient Syntax syntax;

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
    // The library's bookmarks and word search would take these keys from the menus.
    getInputMap().put(KeyStroke.getKeyStroke(KeyEvent.VK_F2, 0), "none");
    getInputMap().put(KeyStroke.getKeyStroke(KeyEvent.VK_K, Command.MENU | Command.SHIFT), "none");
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
      overlay.setMistakes(fresh.compilation().diagnostics());
      getFoldManager().reparse();
    }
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
    int first = lineAt(viewToModel2D(sight.getLocation()));
    int last = lineAt(viewToModel2D(new Point(sight.x, sight.y + sight.height)));
    return lineSpan(first).to(lineSpan(last));
  }

  @Override
  public String getToolTipText(MouseEvent event) {
    int index = viewToModel2D(event.getPoint());
    boolean onText =
        placeOf(index).filter(place -> event.getX() < place.x + getColumnWidth()).isPresent();
    List<String> lines = analysis.map(known -> known.explain(index)).orElse(List.of());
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

  @Override
  public void updateUI() {
    super.updateUI();
    firePropertyChange(EditorPane.LOOK_CHANGED, false, true);
  }
}
