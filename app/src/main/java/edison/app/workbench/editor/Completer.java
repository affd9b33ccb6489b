package edison.app.workbench.editor;

import com.formdev.flatlaf.util.UIScale;
import edison.app.workbench.look.Fonts;
import edison.app.workbench.look.Widgets;
import edison.compiler.editing.Analysis;
import java.awt.Component;
import java.util.Objects;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.ListCellRenderer;
import javax.swing.UIManager;
import net.miginfocom.swing.MigLayout;
import org.fife.ui.autocomplete.AutoCompletion;
import org.fife.ui.autocomplete.BasicCompletion;
import org.fife.ui.autocomplete.Completion;
import org.fife.ui.autocomplete.DefaultCompletionProvider;

/** Offers the names that are in scope at the caret, and the language's own words. */
final class Completer extends DefaultCompletionProvider {
  private final CodeArea area;
  private final AutoCompletion popup = new AutoCompletion(this);

  Completer(CodeArea area) {
    this.area = area;
    popup.install(area);
    // The menu's command owns the key, because it waits for the compiler first.
    area.getInputMap().remove(popup.getTriggerKey());
    setListCellRenderer(new Rows());
  }

  void offer(Analysis current) {
    clear();
    addCompletions(
        current.candidatesAt(current.wordBefore(area.getCaretPosition()).start()).stream()
            .map(this::choice)
            .toList());
    popup.setChoicesWindowSize(UIScale.scale(440), UIScale.scale(200));
    popup.doCompletion();
  }

  private Completion choice(Analysis.Candidate candidate) {
    BasicCompletion choice = new BasicCompletion(this, candidate.word());
    candidate
        .declaration()
        .ifPresent(
            name -> {
              choice.setShortDescription(name.description());
              choice.setIcon(Outline.iconOf(name.kind()).icon());
              choice.setRelevance(1);
            });
    return choice;
  }

  @Override
  protected boolean isValidChar(char character) {
    return area.syntax().spelling().continuesName(character);
  }

  private static final class Rows implements ListCellRenderer<Object> {
    @Override
    public Component getListCellRendererComponent(
        JList<?> list, Object value, int index, boolean selected, boolean focused) {
      BasicCompletion choice = (BasicCompletion) value;
      JLabel name = new JLabel(choice.getInputText(), choice.getIcon(), JLabel.LEADING);
      name.setFont(Fonts.code());
      JPanel row = new JPanel(new MigLayout("insets 2 6 2 6", "[]12[]"));
      row.setBackground(
          UIManager.getColor(selected ? "List.selectionBackground" : "List.background"));
      row.add(name, choice.getIcon() == null ? "gapleft 20" : "");
      row.add(
          Widgets.quietLabel(Objects.requireNonNullElse(choice.getShortDescription(), "")),
          "wmin 0");
      return row;
    }
  }
}
