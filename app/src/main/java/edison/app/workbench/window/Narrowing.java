package edison.app.workbench.window;

import java.awt.Component;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.AbstractButton;
import javax.swing.JToolBar;
import javax.swing.SwingUtilities;

/** Makes a tool bar fit a narrow window: first its buttons lose their words, then some go. */
final class Narrowing extends ComponentAdapter {
  private final JToolBar bar;
  private final Map<AbstractButton, String> labels = new HashMap<>();
  private final List<List<? extends Component>> dispensable = new ArrayList<>();

  Narrowing(JToolBar bar) {
    this.bar = bar;
    bar.addComponentListener(this);
    bar.addPropertyChangeListener("UI", zoomed -> SwingUtilities.invokeLater(this::fit));
  }

  AbstractButton mayLoseLabel(AbstractButton button) {
    labels.put(button, button.getText());
    return button;
  }

  /** For controls that the menus have too. Those named first are the first to go. */
  void mayGo(List<? extends Component> together) {
    dispensable.add(together);
  }

  @Override
  public void componentResized(ComponentEvent event) {
    fit();
  }

  private void fit() {
    labels.forEach(AbstractButton::setText);
    dispensable.forEach(group -> show(group, true));
    if (isCrowded()) {
      labels.keySet().forEach(button -> button.setText(null));
    }
    dispensable.forEach(group -> show(group, !isCrowded()));
  }

  private static void show(List<? extends Component> group, boolean shown) {
    group.forEach(control -> control.setVisible(shown));
  }

  private boolean isCrowded() {
    bar.invalidate();
    return bar.getWidth() > 0 && bar.getMinimumSize().width > bar.getWidth();
  }
}
