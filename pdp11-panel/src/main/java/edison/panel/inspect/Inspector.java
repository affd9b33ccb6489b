package edison.panel.inspect;

import edison.panel.machine.MachineThread;
import edison.panel.machine.RunState;
import edison.panel.machine.Snapshot;
import edison.panel.swing.Ink;
import edison.panel.swing.Lettering;
import edison.panel.swing.WhileShowing;
import edison.vm.Machine;
import java.awt.Dimension;
import java.awt.Graphics;
import java.util.List;
import javax.swing.JPanel;

/** The machine's state, drive lights, registers, next instructions and store. */
public final class Inspector extends JPanel {
  private static final long serialVersionUID = 1;

  /** Figures that change faster cannot be read, and drawing them would slow the program. */
  private static final long NANOS_BETWEEN_FIGURES = 200_000_000;

  private final transient MachineThread machine;
  private final StatusStrip status = new StatusStrip();
  private final Caption registersTitle = new Caption("Registers");
  private final Caption instructionsTitle = new Caption("Next instructions");
  private final Readout registers = new Readout("Registers");
  private final Readout instructions = new Readout("Next instructions");
  private final StoreView store;
  private transient Snapshot shown;
  private transient List<Machine.Register> earlier = List.of();
  private long shownAt = System.nanoTime() - NANOS_BETWEEN_FIGURES;

  public Inspector(MachineThread machine) {
    super(null);
    this.machine = machine;
    store = new StoreView(machine);
    shown = machine.snapshot();
    List.of(status, registersTitle, registers, instructionsTitle, instructions, store)
        .forEach(this::add);
    registers.addPropertyChangeListener("preferredSize", event -> revalidate());
    WhileShowing.follow(machine, this, this::refresh);
  }

  @Override
  public Dimension getPreferredSize() {
    return new Dimension(Lettering.scaled(440), Lettering.scaled(300));
  }

  @Override
  public void doLayout() {
    int margin = Lettering.scaled(12);
    int line = Lettering.scaled(24);
    int width = getWidth() - 2 * margin;
    status.setBounds(margin, 1, width, stripHeight() - 2);

    Dimension needed = registers.getPreferredSize();
    int top = stripHeight() + margin / 3;
    int left = Math.max(needed.width + 1, Lettering.scaled(150));
    int right = margin + left + 2 * margin;
    int height = Math.max(needed.height, (getHeight() - top - 2 * line) * 2 / 5);
    registersTitle.setBounds(margin, top, left, line);
    registers.setBounds(margin, top + line, left, height);
    instructionsTitle.setBounds(right, top, margin + width - right, line);
    instructions.setBounds(right, top + line, margin + width - right, height);

    top += line + height + margin / 3;
    store.setBounds(margin, top, width, Math.max(0, getHeight() - top - margin / 3));
    store.setVisible(store.getHeight() >= 2 * line);
  }

  @Override
  protected void paintComponent(Graphics g) {
    g.setColor(Ink.READOUT.colour());
    g.fillRect(0, 0, getWidth(), getHeight());
    g.setColor(Ink.RULE.colour());
    g.fillRect(0, 0, getWidth(), 1);
    g.fillRect(0, stripHeight() - 1, getWidth(), 1);
  }

  private static int stripHeight() {
    return Lettering.scaled(30);
  }

  private void refresh() {
    Snapshot now = machine.snapshot();
    long time = System.nanoTime();
    boolean racing = now.state() == RunState.RUNNING && shown.state() == RunState.RUNNING;
    if (racing
        && time - shownAt < NANOS_BETWEEN_FIGURES
        && now.driveLights().equals(shown.driveLights())) {
      return;
    }
    if (!now.processor().equals(shown.processor())) {
      earlier = List.of();
    } else if (!now.registers().equals(shown.registers())) {
      earlier = shown.registers();
    }
    shown = now;
    shownAt = time;
    status.display(now);
    registers.display(Rows.ofRegisters(now.registers(), earlier));
    instructions.display(Rows.ofInstructions(now.upcoming()));
    store.display(now);
  }
}
