package edison.app.workbench.debugview;

import com.formdev.flatlaf.icons.FlatAbstractIcon;
import edison.app.workbench.debug.ProcessMarks;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics2D;
import javax.swing.JLabel;
import javax.swing.UIManager;

/** A disc in a process's colour; a ring once the process has ended. */
final class ProcessDot extends FlatAbstractIcon {
  private final int lane;
  private final boolean filled;

  ProcessDot(int lane, boolean filled) {
    super(10, 10, null);
    this.lane = lane;
    this.filled = filled;
  }

  static Color colour(int lane) {
    return UIManager.getColor(ProcessMarks.colourKey(lane));
  }

  /** Makes a cell name a process. */
  static void dress(JLabel cell, int lane, String name, boolean alive) {
    cell.setText(ProcessMarks.shortName(name));
    cell.setIcon(new ProcessDot(lane, alive));
    cell.setIconTextGap(6);
  }

  @Override
  protected void paintIcon(Component owner, Graphics2D g) {
    g.setColor(colour(lane));
    if (filled) {
      g.fillOval(0, 0, 10, 10);
    } else {
      g.drawOval(1, 1, 8, 8);
    }
  }
}
