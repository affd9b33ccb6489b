package edison.app.workbench.window;

import edison.app.workbench.document.OpenText;
import edison.app.workbench.document.TextStore;
import edison.app.workbench.editor.EditorPane;
import edison.app.workbench.look.PlainText;
import edison.app.workbench.look.Widgets;
import edison.compiler.registry.Languages;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;

/** The line along the foot of the window: what the machine does, and where the caret is. */
final class StatusBar {
  private final JPanel panel =
      new JPanel(new MigLayout("insets 3 12 4 12, gap 20", "[grow][][][]"));
  private final JLabel activity = Widgets.named("Status", new JLabel(" "));
  private final JLabel caret = Widgets.named("Caret", Widgets.quietLabel(""));
  private final JLabel format = Widgets.named("Encoding", Widgets.quietLabel(""));
  private final JLabel language = Widgets.named("Language", Widgets.quietLabel(""));

  StatusBar() {
    panel.add(Widgets.rule(), "dock north");
    panel.add(activity, "wmin 0");
    panel.add(caret);
    panel.add(format);
    panel.add(language);
  }

  JComponent component() {
    return panel;
  }

  void showActivity(String words) {
    activity.setText(PlainText.of(words));
  }

  void showEditor(Optional<EditorPane> pane) {
    Optional<OpenText> text = pane.map(EditorPane::text);
    caret.setText(
        pane.map(shown -> "Line " + shown.caretLine() + ", column " + shown.caretColumn())
            .orElse(""));
    format.setText(text.flatMap(OpenText::store).map(TextStore::format).orElse(""));
    language.setText(text.map(shown -> Languages.forFile(shown.name()).name()).orElse(""));
  }
}
