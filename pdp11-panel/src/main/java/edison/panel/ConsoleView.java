package edison.panel;

import edison.panel.front.FrontPanel;
import edison.panel.front.KeyLegend;
import edison.panel.inspect.Inspector;
import edison.panel.inspect.StatusStrip;
import edison.panel.machine.MachineThread;
import edison.panel.swing.Lettering;
import java.awt.Dimension;
import javax.swing.JPanel;

/**
 * The front panel with its keys, and the machine's figures: below it in a tall space, beside it in
 * a wide.
 */
public final class ConsoleView extends JPanel {
  private static final long serialVersionUID = 1;

  private final FrontPanel panel;
  private final StatusStrip status;
  private final KeyLegend legend;
  private final Inspector inspector;

  public ConsoleView(MachineThread machine) {
    super(null);
    panel = new FrontPanel(machine);
    status = new StatusStrip(machine);
    legend = new KeyLegend(machine);
    inspector = new Inspector(machine);
    add(panel);
    add(status);
    add(legend);
    add(inspector);
  }

  @Override
  public boolean requestFocusInWindow() {
    return panel.requestFocusInWindow();
  }

  @Override
  public Dimension getPreferredSize() {
    Dimension upper = panel.getPreferredSize();
    return new Dimension(
        upper.width,
        upper.height
            + legend.heightFor(upper.width)
            + status.getPreferredSize().height
            + inspector.getPreferredSize().height);
  }

  @Override
  public Dimension getMinimumSize() {
    return new Dimension(Lettering.scaled(320), Lettering.scaled(180));
  }

  /** Takes the arrangement that makes the panel larger. */
  @Override
  public void doLayout() {
    int margin = Lettering.scaled(8);
    Dimension least = inspector.getMinimumSize();
    int strip = status.getPreferredSize().height;
    int wanted = legend.heightFor(getWidth() - 3 * margin);
    legend.setVisible(wanted <= getHeight() / 4);
    int keys = legend.isVisible() ? wanted : 0;
    int chrome = margin + strip + keys + margin / 2;
    int above = panelWidth(getWidth() - 2 * margin, getHeight() - chrome - least.height);
    int beside = panelWidth(getWidth() - 2 * margin - least.width, getHeight() - chrome);
    int width = Math.max(above, beside);
    int height = (int) (width / FrontPanel.PROPORTION);
    int left = beside > above ? margin : (getWidth() - width) / 2;
    int top = margin + (beside > above ? (getHeight() - chrome - height) / 2 : 0);
    panel.setBounds(left, top, width, height);
    int textLeft = beside > above ? left + margin / 2 : margin * 3 / 2;
    int textWidth = beside > above ? width - margin : getWidth() - 3 * margin;
    status.setBounds(textLeft, top + height, textWidth, strip);
    legend.setBounds(textLeft, top + height + strip, textWidth, legend.heightFor(textWidth));
    if (beside > above) {
      inspector.setBounds(width + 2 * margin, 0, getWidth() - width - 2 * margin, getHeight());
    } else {
      inspector.setBounds(0, height + chrome, getWidth(), getHeight() - height - chrome);
    }
  }

  private static int panelWidth(int roomAcross, int roomDown) {
    return (int) Math.max(0, Math.min(roomAcross, roomDown * FrontPanel.PROPORTION));
  }
}
