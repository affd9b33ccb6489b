package edison.panel.front;

import edison.panel.machine.Console;
import edison.panel.machine.Control;
import edison.panel.machine.Lamps;
import edison.panel.machine.Switches;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Something on the panel that a hand can move. */
sealed interface Part permits Part.RegisterSwitch, Part.ControlSwitch, Dial {
  /** Every part, in the order in which the arrow keys visit them. */
  static List<Part> all() {
    List<Part> parts = new ArrayList<>();
    for (int bit = Lamps.ADDRESS_LAMPS - 1; bit >= 0; bit--) {
      parts.add(new RegisterSwitch(bit));
    }
    for (Control control : Control.values()) {
      parts.add(new ControlSwitch(control));
    }
    parts.addAll(List.of(Dial.values()));
    return List.copyOf(parts);
  }

  Rectangle2D bounds();

  /** Its name and where it stands, for a screen reader. */
  String describe(Switches switches);

  void press(Console console, Switches switches);

  default void release(Console console) {}

  /** One of the 22 switches that make a number. */
  record RegisterSwitch(int bit) implements Part {
    @Override
    public Rectangle2D bounds() {
      return Plan.registerSwitch(bit);
    }

    @Override
    public String describe(Switches switches) {
      return "Switch " + bit + (switches.isUp(bit) ? ", up" : ", down");
    }

    @Override
    public void press(Console console, Switches switches) {
      console.toggle(bit);
    }
  }

  /** One of the eight switches that give orders. */
  record ControlSwitch(Control control) implements Part {
    @Override
    public Rectangle2D bounds() {
      return Plan.controlSwitch(control);
    }

    @Override
    public String describe(Switches switches) {
      List<String> legend = Legends.of(control);
      return control.springsBack()
          ? String.join(" ", legend)
          : legend.get(switches.engaged().contains(control) ? 1 : 0);
    }

    @Override
    public void press(Console console, Switches switches) {
      console.press(control);
    }

    @Override
    public void release(Console console) {
      console.release(control);
    }

    /** DEP and the lamp test are lifted, so that no stray hand can press them. */
    boolean isUp(Switches switches) {
      boolean lifted = control == Control.DEPOSIT || control == Control.LAMP_TEST;
      return switches.engaged().contains(control) == lifted;
    }
  }
}
