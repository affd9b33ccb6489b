package edison.app.workbench.editor;

import edison.app.workbench.document.LineMark;
import edison.app.workbench.document.OpenText;
import edison.app.workbench.document.Workspace;
import edison.app.workbench.look.Once;
import edison.app.workbench.look.Widgets;
import edison.compiler.editing.Analysis;
import edison.compiler.editing.Indentation;
import edison.compiler.registry.Languages;
import java.awt.BorderLayout;
import java.awt.Rectangle;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.InputMap;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.SwingUtilities;
import javax.swing.text.Position;
import org.fife.ui.rtextarea.RTextScrollPane;

/** The tab of one text: its find bar, gutter and text area. */
public final class EditorPane {
  static final String LOOK_CHANGED = "lookChanged";

  private final OpenText text;
  private final CodeArea area;
  private final Margin margin;
  private final Badges badges;
  private final JPanel panel = new JPanel(new BorderLayout());
  private final Supplier<FindBar> findBar = Once.of(this::addFindBar);
  private final Supplier<Completer> completer;
  private final Deque<Position> cameFrom = new ArrayDeque<>();
  private boolean following;

  EditorPane(
      OpenText text, Workspace workspace, Supplier<JPopupMenu> contextMenu, Runnable onBreakpoint) {
    this.text = text;
    area = new CodeArea(text.text(), Languages.forFile(text.name()), contextMenu);
    Widgets.named("Editor", area);
    margin = new Margin(area, onBreakpoint);
    badges = new Badges(area);
    completer = Once.of(() -> new Completer(area));
    Indenter.install(area);

    RTextScrollPane scroller = new RTextScrollPane(area);
    scroller.setBorder(BorderFactory.createEmptyBorder());
    JPanel rowHeader =
        Widgets.styled("background: $Editor.background", new JPanel(new BorderLayout()));
    rowHeader.add(margin, BorderLayout.LINE_START);
    rowHeader.add(scroller.getGutter());
    rowHeader.add(badges, BorderLayout.LINE_END);
    scroller.setRowHeaderView(rowHeader);
    // Left to itself, the scroll pane would take the keys that change tabs.
    scroller.setInputMap(JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT, new InputMap());
    panel.add(scroller);
    Palette.apply(area, scroller.getGutter());
    area.addPropertyChangeListener(
        LOOK_CHANGED, event -> Palette.apply(area, scroller.getGutter()));

    area.addPropertyChangeListener(LOOK_CHANGED, event -> keepCaretInSight());
    area.addCaretListener(event -> markMatchingWords());
    Widgets.onEdit(area.getDocument(), () -> edited(workspace));
  }

  public OpenText text() {
    return text;
  }

  public Set<Integer> breakpointLines() {
    return margin.breakpointLines();
  }

  public int caretLine() {
    return area.lineAt(area.getCaretPosition());
  }

  public int caretIndex() {
    return area.getCaretPosition();
  }

  public int caretColumn() {
    return area.getCaretOffsetFromLineStart() + 1;
  }

  /** Replaces a run's marks. The next edit takes them away. */
  public void mark(List<LineMark> marks) {
    if (!marks.equals(marks())) {
      area.overlay().setMarks(marks);
      badges.display(marks);
    }
  }

  public List<LineMark> marks() {
    return area.overlay().marks();
  }

  /** Puts the caret at the first symbol of a line, and brings it into sight. */
  public void goToLine(int line) {
    int start = area.lineSpan(line).start();
    goTo(new Indentation(area.syntax(), text.text()).firstSymbolOfLineAt(start));
  }

  void goTo(int wanted) {
    int index = Math.min(wanted, area.getDocument().getLength());
    area.getFoldManager().ensureOffsetNotInClosedFold(index);
    keepCaretInSight();
    area.setCaretPosition(index);
  }

  /** Goes to an index, and remembers the way back. */
  void jumpTo(int index) {
    if (index != area.getCaretPosition()) {
      cameFrom.push(area.track(area.getCaretPosition()));
    }
    goTo(index);
  }

  void goBack() {
    if (!cameFrom.isEmpty()) {
      goTo(cameFrom.pop().getOffset());
    }
  }

  JComponent component() {
    return panel;
  }

  CodeArea area() {
    return area;
  }

  Margin margin() {
    return margin;
  }

  FindBar findBar() {
    return findBar.get();
  }

  void complete(Analysis analysis) {
    completer.get().offer(analysis);
  }

  void show(Analysis analysis) {
    area.setAnalysis(analysis);
    markMatchingWords();
    margin.repaint();
  }

  /** Takes over a change that did not come from typing, such as a reload or a new name. */
  void followText() {
    if (following) {
      return;
    }
    area.setLanguage(Languages.forFile(text.name()));
    if (!area.getText().equals(text.text())) {
      following = true;
      area.changeTo(text.text());
      following = false;
    }
  }

  private void edited(Workspace workspace) {
    mark(List.of());
    area.overlay().setMatchingWords(List.of());
    area.overlay().setFound(List.of());
    if (!following) {
      following = true;
      try {
        workspace.edit(text, area.getText());
      } finally {
        following = false;
      }
    }
  }

  /** It waits, as a tab that has only just been opened or zoomed does not have its size yet. */
  private void keepCaretInSight() {
    SwingUtilities.invokeLater(
        () -> {
          panel.validate();
          area.placeOf(area.getCaretPosition()).ifPresent(this::bringIntoSight);
        });
  }

  private void bringIntoSight(Rectangle caret) {
    Rectangle surroundings = new Rectangle(caret);
    surroundings.grow(0, Math.min(4 * caret.height, area.getVisibleRect().height / 3));
    area.scrollRectToVisible(surroundings);
  }

  private void markMatchingWords() {
    int caret = area.getCaretPosition();
    area.overlay()
        .setMatchingWords(
            area.analysis().map(known -> known.matchingWordsAt(caret)).orElse(List.of()));
  }

  private FindBar addFindBar() {
    FindBar bar = new FindBar(area);
    panel.add(bar.component(), BorderLayout.NORTH);
    return bar;
  }
}
