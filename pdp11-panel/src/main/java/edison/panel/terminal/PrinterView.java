package edison.panel.terminal;

import edison.panel.machine.MachineThread;
import edison.panel.machine.PrinterLine;
import edison.panel.machine.Printout;
import edison.panel.swing.WhileShowing;
import java.awt.BorderLayout;
import java.awt.event.KeyEvent;
import javax.swing.JMenuItem;
import javax.swing.JPanel;

/** What has come out of the line printer. */
public final class PrinterView extends JPanel {
  private static final long serialVersionUID = 1;

  private final Paper paper = new Paper();
  private final Roll roll = new Roll(paper);
  private final transient SheetMenu menu = new SheetMenu(paper);
  private final transient PrinterLine printer;

  public PrinterView(MachineThread machine) {
    super(new BorderLayout());
    printer = machine.printer();
    add(roll);
    menu.add("Copy", KeyEvent.VK_C, this::copy);
    menu.add("Select All", KeyEvent.VK_A, this::selectAll);
    menu.addSeparator();
    menu.add(new JMenuItem("Tear Off the Paper"), printer::clear);
    WhileShowing.follow(machine, this, this::refresh);
  }

  public void copy() {
    menu.copy();
  }

  public void selectAll() {
    paper.selectAll();
  }

  @Override
  public boolean requestFocusInWindow() {
    return paper.requestFocusInWindow();
  }

  private void refresh() {
    Printout printout = printer.printout();
    if (printout.firstLine() != paper.firstLine() || !printout.lines().equals(paper.lines())) {
      roll.update(() -> paper.setLines(printout.lines(), printout.firstLine()));
    }
  }
}
