package edison.panel.front;

import edison.panel.machine.Control;
import edison.panel.machine.Snapshot;
import edison.panel.machine.StatusLamp;
import edison.panel.machine.Switches;
import java.awt.geom.Point2D;
import java.util.Optional;

/** The tool tips that explain the panel. */
final class Tips {
  private static final double REACH = Plan.PITCH / 2;

  private Tips() {}

  static String of(Part part, Switches switches) {
    String explanation;
    if (part instanceof Part.ControlSwitch handle) {
      char key = Keyboard.letterOf(handle.control());
      explanation = of(handle.control()) + "<br>Key: " + key;
    } else if (part instanceof Dial dial) {
      explanation = of(dial) + "<br>Click it, or click a legend.";
    } else {
      explanation =
          "Up is 1. The switches stand at %o; a program reads 15 to 0 at address 177570."
                  .formatted(switches.register())
              + "<br>Keys: 0 to 7 type an octal number, Backspace takes a digit back.";
    }
    return tip(part.describe(switches), explanation);
  }

  /** The tip of the lamp at a point, if there is one. */
  static Optional<String> ofLampAt(Point2D point, Snapshot snapshot) {
    for (StatusLamp lamp : StatusLamp.values()) {
      if (Plan.statusLamp(lamp).distance(point) < REACH) {
        return Optional.of(tip(Legends.of(lamp), of(lamp)));
      }
    }
    if (point.getX() > Plan.REGISTER_RIGHT || point.getX() < Plan.LEFT) {
      return Optional.empty();
    } else if (Math.abs(point.getY() - Plan.ADDRESS_ROW) < REACH) {
      return Optional.of(row("ADDRESS", snapshot.lamps().address().number()));
    } else if (Math.abs(point.getY() - Plan.DATA_ROW) >= REACH) {
      return Optional.empty();
    } else if (point.getX() > Plan.parityLamp(0).getX() + REACH) {
      return Optional.of(row("DATA", snapshot.lamps().data().number()));
    }
    return Optional.of(tip("PARITY", "The bits that give the two bytes of the data odd parity."));
  }

  private static String row(String name, int number) {
    return tip(
        "%s %06o".formatted(name, number),
        "A lamp is as bright as the share of the time for which its bit is 1.");
  }

  private static String of(Control control) {
    return switch (control) {
      case LAMP_TEST -> "Lights every lamp while it is held.";
      case LOAD_ADDRESS -> "Takes the switches as the address for EXAM, DEP and START.";
      case EXAMINE -> "Shows the word at the address. Again: the next word.";
      case DEPOSIT -> "Stores switches 15 to 0 at the address. Again: in the next word.";
      case CONTINUE -> "At ENABLE the program goes on. At HALT it does one instruction.";
      case HALT -> "HALT stops the program, so that the other switches work. CONT resumes it.";
      case BUS_CYCLE -> "Leave it at S INST: at S BUS CYCLE, LOAD ADRS, EXAM and DEP are dead.";
      case START -> "Resets the devices and, at ENABLE, runs from the loaded address.";
    };
  }

  private static String of(Dial dial) {
    return switch (dial) {
      case ADDRESS ->
          "At the two PHY positions addresses are physical; at the others they have 16 bits,"
              + "<br>and EXAM and DEP go through that mode's map.";
      case DATA -> "DISPLAY REG shows what a program writes to 177570; DATA PATHS, the bus.";
      case KEY -> "LOCK disables the control switches. OFF halts and darkens the machine.";
    };
  }

  private static String of(StatusLamp lamp) {
    return switch (lamp) {
      case PARITY_ERROR -> "A fault in the store. This store has none.";
      case ADDRESS_ERROR -> "Nothing answered at the address, or the processor cannot start there.";
      case RUN -> "The processor is running.";
      case PAUSE -> "The processor waits for a device, such as the keyboard.";
      case MASTER -> "The processor is halted, and the console has the bus.";
      case USER, SUPER, KERNEL -> "The processor's mode. Edison always runs in kernel mode.";
      case DATA -> "The address is that of a word examined or deposited, not of an instruction.";
      case ADDRESSING_16, ADDRESSING_18, ADDRESSING_22 ->
          "The bits in a physical address: 16 while memory management is off.";
    };
  }

  private static String tip(String title, String explanation) {
    return "<html><b>" + title + "</b><br>" + explanation;
  }
}
