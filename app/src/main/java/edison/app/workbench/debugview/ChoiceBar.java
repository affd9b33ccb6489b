package edison.app.workbench.debugview;

import edison.app.workbench.look.Command;
import edison.app.workbench.look.PlainText;
import edison.app.workbench.look.Widgets;
import java.util.List;
import java.util.function.IntConsumer;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;

/** Lets the user pick the value of a {@code choose} or the guard of an {@code ALT}. */
final class ChoiceBar {
  private final JComboBox<String> ways = Widgets.named("Choices", new JComboBox<>());
  private final JPanel bar = new JPanel(new MigLayout("insets 0 10 6 8", "[][grow, fill][]"));
  private List<String> offered = List.of();

  ChoiceBar(IntConsumer take) {
    // Without a prototype, each of a choose's thousands of values would be measured.
    ways.setPrototypeDisplayValue("0");
    bar.add(Widgets.quietLabel("Choose"));
    bar.add(ways, "wmin 0");
    bar.add(
        Widgets.named(
            "Take", new JButton(new Command("Take", () -> take.accept(ways.getSelectedIndex())))));
    bar.setVisible(false);
  }

  JComponent component() {
    return bar;
  }

  /** It is out of sight while there is nothing to choose. */
  void offer(List<String> choices) {
    if (!choices.equals(offered)) {
      offered = choices;
      ways.setModel(
          new DefaultComboBoxModel<>(choices.stream().map(PlainText::of).toArray(String[]::new)));
      bar.setVisible(!choices.isEmpty());
    }
  }
}
