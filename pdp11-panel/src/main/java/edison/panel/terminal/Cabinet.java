package edison.panel.terminal;

import edison.panel.swing.Ink;
import edison.panel.swing.Lettering;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import javax.swing.JPanel;
import javax.swing.ScrollPaneConstants;

/** The case and the tube around a terminal that shows its whole screen. */
final class Cabinet extends JPanel {
  private static final long serialVersionUID = 1;
  private static final int MARGIN = 6;
  private static final int RIM = 7;
  private static final int UNLIT = 10;

  private final Roll roll;
  private final Glass glass;

  Cabinet(Roll roll, Glass glass) {
    super(null);
    this.roll = roll;
    this.glass = glass;
    // The wheel works only while there is a scroll bar, so there is one without a width.
    roll.getVerticalScrollBar().setPreferredSize(new Dimension());
    roll.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
    add(roll);
    addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            glass.requestFocusInWindow();
          }
        });
  }

  @Override
  public Dimension getPreferredSize() {
    return roll.getPreferredSize();
  }

  @Override
  public void doLayout() {
    int border = 2 * Lettering.scaled(MARGIN + RIM + UNLIT);
    Dimension screen = glass.fill(new Dimension(getWidth() - border, getHeight() - border));
    roll.setBounds(
        (getWidth() - screen.width) / 2,
        (getHeight() - screen.height) / 2,
        screen.width,
        screen.height);
    roll.follow();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    Graphics2D g = Lettering.smooth(graphics);
    fill(g, Ink.CABINET, MARGIN, 24);
    fill(g, Ink.TUBE, MARGIN + RIM, 16);
    g.dispose();
  }

  private void fill(Graphics2D g, Ink ink, int inset, int corner) {
    int side = Lettering.scaled(inset);
    int arc = Lettering.scaled(corner);
    g.setColor(ink.colour());
    g.fillRoundRect(side, side, getWidth() - 2 * side, getHeight() - 2 * side, arc, arc);
  }
}
