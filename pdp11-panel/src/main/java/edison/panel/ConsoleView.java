package edison.panel;

import edison.panel.front.FrontPanel;
import edison.panel.inspect.Inspector;
import edison.panel.machine.MachineThread;
import edison.panel.swing.Lettering;
import java.awt.Dimension;
import javax.swing.JPanel;

/** The front panel with the machine's figures: below it in a tall space, beside it in a wide. */
public final class ConsoleView extends JPanel {
  private static final long serialVersionUID = 1;

  private final FrontPanel panel;
  private final Inspector inspector;

  public ConsoleView(MachineThread machine) {
    super(null);
    panel = new FrontPanel(machine);
    inspector = new Inspector(machine);
    add(panel);
    add(inspector);
  }

  @Override
  public boolean requestFocusInWindow() {
    return panel.requestFocusInWindow();
  }

  @Override
  public Dimension getPreferredSize() {
    Dimension upper = panel.getPreferredSize();
    return new Dimension(upper.width, upper.height + inspector.getPreferredSize().height);
  }

  @Override
  public Dimension getMinimumSize() {
    return new Dimension(Lettering.scaled(320), Lettering.scaled(180));
  }

  /** Takes the arrangement that makes the panel larger. */
  @Override
  public void doLayout() {
    int margin = Lettering.scaled(8);
    int leastFigures = Math.min(Lettering.scaled(150), getHeight() / 3);
    int besideWidth = getWidth() - inspector.getPreferredSize().width;
    double above = Math.min(getWidth(), (getHeight() - leastFigures) * FrontPanel.PROPORTION);
    double beside = Math.min(besideWidth, getHeight() * FrontPanel.PROPORTION);
    if (beside > above) {
      panel.setBounds(margin, margin, (int) beside - 2 * margin, getHeight() - 2 * margin);
      inspector.setBounds((int) beside, 0, getWidth() - (int) beside, getHeight());
    } else {
      int height = (int) ((above - 2 * margin) / FrontPanel.PROPORTION);
      panel.setBounds(margin, margin, getWidth() - 2 * margin, height);
      inspector.setBounds(0, height + 2 * margin, getWidth(), getHeight() - height - 2 * margin);
    }
  }
}
