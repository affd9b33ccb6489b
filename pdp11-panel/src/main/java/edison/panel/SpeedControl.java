package edison.panel;

import edison.panel.machine.MachineThread;
import edison.panel.machine.Speed;
import java.awt.Dimension;
import javax.swing.JComboBox;

/** Chooses how fast the machine runs, also in the middle of a run. */
public final class SpeedControl extends JComboBox<Speed> {
  private static final long serialVersionUID = 1;

  public SpeedControl(MachineThread machine) {
    super(Speed.values());
    setName("Speed");
    getAccessibleContext().setAccessibleName(getName());
    setToolTipText("How fast the machine runs");
    setSelectedItem(machine.speed());
    addItemListener(event -> machine.setSpeed(getItemAt(getSelectedIndex())));
  }

  @Override
  public Dimension getMaximumSize() {
    return getPreferredSize();
  }
}
