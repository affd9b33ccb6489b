package edison.panel.front;

import edison.panel.machine.Control;
import edison.panel.machine.StatusLamp;
import java.util.List;

/** The words that are printed on the panel. */
final class Legends {
  private Legends() {}

  /** A line or two; for a switch that stays put, its upper and its lower position. */
  static List<String> of(Control control) {
    return switch (control) {
      case LAMP_TEST -> List.of("LAMP", "TEST");
      case LOAD_ADDRESS -> List.of("LOAD", "ADRS");
      case EXAMINE -> List.of("EXAM");
      case DEPOSIT -> List.of("DEP");
      case CONTINUE -> List.of("CONT");
      case HALT -> List.of("ENABLE", "HALT");
      case BUS_CYCLE -> List.of("S INST", "S BUS");
      case START -> List.of("START");
    };
  }

  static String of(StatusLamp lamp) {
    return switch (lamp) {
      case PARITY_ERROR -> "PAR ERR";
      case ADDRESS_ERROR -> "ADRS ERR";
      case ADDRESSING_16 -> "16";
      case ADDRESSING_18 -> "18";
      case ADDRESSING_22 -> "22";
      case RUN, PAUSE, MASTER, USER, SUPER, KERNEL, DATA -> lamp.name();
    };
  }
}
