package edison.panel.terminal;

import edison.panel.machine.Printout;
import edison.panel.swing.Ink;
import edison.panel.swing.Lettering;
import java.awt.BasicStroke;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.List;

/** Fanfold paper with its green bars. A form feed shows as a perforation. */
final class Paper extends Sheet {
  private static final long serialVersionUID = 1;
  private static final int LINES_IN_A_BAR = 3;

  Paper() {
    super("Printer", Ink.PAPER, Ink.PAPER_SELECTION, Ink.RIBBON);
  }

  @Override
  Cells cellsFor(Dimension window) {
    return Cells.of(Lettering.monospaced());
  }

  @Override
  int activeLine() {
    return lines().size() - 1;
  }

  @Override
  void paintUnder(Graphics2D g, int index) {
    int top = cells().top(index);
    if ((firstLine() + index) / LINES_IN_A_BAR % 2 == 1) {
      g.setColor(Ink.PAPER_STRIPE.colour());
      g.fillRect(0, top, getWidth(), cells().height());
    }
    if (index < lines().size() && lines().get(index).equals(Printout.PAGE_BREAK)) {
      float[] dashes = {cells().width() / 2};
      double middle = top + cells().height() / 2.0;
      g.setColor(Ink.QUIET.colour());
      g.setStroke(new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, dashes, 0));
      g.draw(new Line2D.Double(0, middle, getWidth(), middle));
    }
  }

  @Override
  void paintOver(Graphics2D g) {
    if (lines().equals(List.of(""))) {
      g.setColor(Ink.QUIET.colour());
      g.setFont(Lettering.label());
      cells().draw(g, "What a program prints comes out here.", 0, 0);
    }
  }
}
