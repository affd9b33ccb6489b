package edison.panel.inspect;

import edison.panel.swing.Ink;
import javax.swing.JLabel;
import javax.swing.plaf.ColorUIResource;

/** A label in the quieter colour, whatever the theme. */
final class Caption extends JLabel {
  private static final long serialVersionUID = 1;

  Caption(String text) {
    super(text);
  }

  @Override
  public void updateUI() {
    super.updateUI();
    setForeground(new ColorUIResource(Ink.QUIET.colour()));
  }
}
