package edison.panel.inspect;

import edison.panel.machine.MachineThread;
import edison.panel.machine.Processor;
import edison.panel.machine.Snapshot;
import edison.panel.swing.Ink;
import edison.panel.swing.Lettering;
import edison.panel.swing.WhileShowing;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.util.List;
import java.util.Locale;
import javax.swing.JPanel;

/** One line: the processor, what it is doing and how far it has come, and the drives' lights. */
public final class StatusStrip extends JPanel {
  private static final long serialVersionUID = 1;

  private String state = "";
  private String steps = "";
  private transient List<Boolean> lights = List.of();
  private transient Snapshot shown;
  private long shownAt = Legible.longAgo();

  public StatusStrip(MachineThread machine) {
    shown = machine.snapshot();
    WhileShowing.follow(machine, this, () -> display(machine.snapshot()));
    setName("Machine state");
    getAccessibleContext().setAccessibleName(getName());
  }

  @Override
  public Dimension getPreferredSize() {
    return new Dimension(Lettering.scaled(320), Lettering.scaled(28));
  }

  private void display(Snapshot snapshot) {
    long time = System.nanoTime();
    if (Legible.isTooSoon(shown, snapshot, time - shownAt)
        && snapshot.driveLights().equals(lights)) {
      return;
    }
    shown = snapshot;
    shownAt = time;
    String doing =
        switch (snapshot.state()) {
          case STOPPED -> "stopped";
          case RUNNING -> "running";
          case WAITING_FOR_KEY -> "waiting";
          case PAUSED -> "halted";
        };
    state =
        snapshot.processor().map(Processor::label).map(name -> name + ", " + doing).orElse("Off");
    steps = String.format(Locale.ROOT, "step %,d", snapshot.steps());
    lights = snapshot.driveLights();
    getAccessibleContext().setAccessibleDescription(state);
    repaint();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    Graphics2D g = Lettering.smooth(graphics);
    g.setFont(Lettering.label());
    float baseline = getHeight() / 2f + 0.36f * g.getFont().getSize2D();
    float right = getWidth();
    for (int drive = lights.size() - 1; drive >= 0; drive--) {
      right = paintLight(g, drive, right, baseline);
    }
    g.setColor(Ink.FIGURE.colour());
    g.drawString(state, 0, baseline);
    float left = Lettering.width(g.getFont(), state) + Lettering.scaled(10);
    if (left + Lettering.width(g.getFont(), steps) <= right) {
      g.setColor(Ink.QUIET.colour());
      g.drawString(steps, left, baseline);
    }
    g.dispose();
  }

  /** Gives the right edge of the room that is left. */
  private float paintLight(Graphics2D g, int drive, float right, float baseline) {
    float size = Lettering.scaled(9);
    g.setColor(lights.get(drive) ? Ink.DRIVE_LIGHT.colour() : Ink.DARK_LIGHT.colour());
    g.fill(new Ellipse2D.Float(right - size - 1, (getHeight() - size) / 2, size, size));
    String name = drive == 0 ? "Drives  0" : Integer.toString(drive);
    float left = right - 1.5f * size - Lettering.width(g.getFont(), name);
    g.setColor(Ink.QUIET.colour());
    g.drawString(name, left, baseline);
    return left - size;
  }
}
