package edison.app.workbench.layout;

import edison.app.workbench.look.Widgets;
import java.awt.CardLayout;
import javax.swing.JComponent;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;

/** Shows a view, or while that has nothing to show, a few quiet words in its place. */
public final class Placeholder {
  private static final String CONTENT = "content";
  private static final String WORDS = "words";

  private final CardLayout cards = new CardLayout();
  private final JPanel panel = new JPanel(cards);
  private final JPanel words =
      new JPanel(new MigLayout("wrap, align center center, gap 4", "[center]"));

  public Placeholder(JComponent content) {
    panel.add(content, CONTENT);
    panel.add(words, WORDS);
  }

  public JComponent component() {
    return panel;
  }

  public void showContent() {
    cards.show(panel, CONTENT);
  }

  public void showInstead(String lines) {
    words.removeAll();
    lines.lines().forEach(line -> words.add(Widgets.quietLabel(line), "wmin 0"));
    words.revalidate();
    words.repaint();
    cards.show(panel, WORDS);
  }
}
