package edison.panel.inspect;

import edison.panel.machine.MachineThread;
import edison.panel.machine.Processor;
import edison.panel.machine.Snapshot;
import edison.panel.swing.Ink;
import edison.panel.swing.Lettering;
import edison.panel.swing.WhileShowing;
import edison.vm.Machine;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import javax.swing.JPanel;

/** The machine's registers, next instructions and store. */
public final class Inspector extends JPanel {
  private static final long serialVersionUID = 1;

  private final transient MachineThread machine;
  private final Caption registersTitle = new Caption("Registers");
  private final Caption instructionsTitle = new Caption("Next instructions");
  private final Readout registers = new Readout("Registers");
  private final Readout instructions = new Readout("Next instructions");
  private final StoreView store;
  private transient Snapshot shown;
  private transient List<Machine.Register> earlier = List.of();
  private long shownAt = Legible.longAgo();

  public Inspector(MachineThread machine) {
    super(null);
    this.machine = machine;
    store = new StoreView(machine);
    shown = machine.snapshot();
    List.of(registersTitle, registers, instructionsTitle, instructions, store).forEach(this::add);
    registers.addPropertyChangeListener("preferredSize", event -> revalidate());
    WhileShowing.follow(machine, this, this::refresh);
  }

  @Override
  public Dimension getPreferredSize() {
    return new Dimension(Lettering.scaled(440), Lettering.scaled(270));
  }

  @Override
  public Dimension getMinimumSize() {
    return new Dimension(Lettering.scaled(216), Lettering.scaled(116));
  }

  /** The instructions stand beside the registers where there is room, and otherwise below. */
  @Override
  public void doLayout() {
    int margin = Lettering.scaled(10);
    int line = Lettering.scaled(24);
    int width = getWidth() - 2 * margin;
    Dimension needed = registers.getPreferredSize();
    int left = Math.max(needed.width + 1, Lettering.scaled(150)) + 2 * margin;
    int top = margin / 3;
    boolean isLow = getHeight() < needed.height + 8 * line;
    if (width - left >= instructionsWidth() || (isLow && width > 2 * left)) {
      int height = Math.max(needed.height, (getHeight() - top - 2 * line) * 2 / 5);
      place(registersTitle, registers, new Rectangle(margin, top, left - margin, height), line);
      top =
          place(
              instructionsTitle,
              instructions,
              new Rectangle(margin + left, top, width - left, height),
              line);
    } else {
      top =
          place(registersTitle, registers, new Rectangle(margin, top, width, needed.height), line);
      int room = getHeight() - top - line;
      int height = room < 6 * line ? room : room * 2 / 5;
      top = place(instructionsTitle, instructions, new Rectangle(margin, top, width, height), line);
    }
    top += margin / 3;
    store.setBounds(margin, top, width, Math.max(0, getHeight() - top - margin / 3));
    store.setVisible(store.getHeight() >= 2 * line);
  }

  /** It depends on the processor alone, so that the layout does not jump as a program runs. */
  private int instructionsWidth() {
    return Lettering.scaled(shown.processor().equals(Optional.of(Processor.CORE)) ? 380 : 190);
  }

  /** Gives the bottom edge. */
  private static int place(Caption title, Readout rows, Rectangle box, int titleHeight) {
    title.setBounds(box.x, box.y, box.width, titleHeight);
    rows.setBounds(box.x, box.y + titleHeight, box.width, Math.max(0, box.height));
    return rows.getY() + rows.getHeight();
  }

  @Override
  protected void paintComponent(Graphics g) {
    g.setColor(Ink.READOUT.colour());
    g.fillRect(0, 0, getWidth(), getHeight());
  }

  private void refresh() {
    Snapshot now = machine.snapshot();
    long time = System.nanoTime();
    if (Legible.isTooSoon(shown, now, time - shownAt)) {
      return;
    }
    if (!now.processor().equals(shown.processor())) {
      earlier = List.of();
      revalidate();
    } else if (!now.registers().equals(shown.registers())) {
      earlier = shown.registers();
    }
    shown = now;
    shownAt = time;
    registers.display(Rows.ofRegisters(now.registers(), earlier));
    instructions.display(Rows.ofInstructions(now.upcoming()));
    store.display(now);
  }
}
