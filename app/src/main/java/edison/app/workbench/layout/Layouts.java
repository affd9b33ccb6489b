package edison.app.workbench.layout;

import java.awt.CardLayout;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** Holds the three layouts, and shows one of them. */
public final class Layouts {
  private final CardLayout cards = new CardLayout();
  private final JPanel panel = new JPanel(cards);
  private final List<Runnable> listeners = new ArrayList<>();
  private Layout current = Layout.WRITE;

  public JComponent component() {
    return panel;
  }

  public void add(Layout layout, JComponent arrangement) {
    panel.add(arrangement, layout.name());
  }

  /** Hears when another layout has come to the front. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  public Layout current() {
    return current;
  }

  public void show(Layout layout) {
    if (layout != current) {
      current = layout;
      cards.show(panel, layout.name());
      listeners.forEach(Runnable::run);
      panel.validate();
    }
  }
}
