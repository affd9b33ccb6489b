package edison.panel.machine;

import java.util.Set;

/**
 * All the lamps of the console.
 *
 * @param parity lamp 0 for the low byte of the data, lamp 1 for the high byte
 * @param status the status lamps that are lit
 */
public record Lamps(Glow address, Glow data, Glow parity, Set<StatusLamp> status) {
  public static final int ADDRESS_LAMPS = 22;
  public static final int DATA_LAMPS = 16;

  static final Lamps DARK = all(0, Set.of());
  static final Lamps TESTED = all(-1, Set.of(StatusLamp.values()));

  public Lamps {
    status = Set.copyOf(status);
  }

  private static Lamps all(int bits, Set<StatusLamp> status) {
    return new Lamps(
        Glow.steady(bits, ADDRESS_LAMPS),
        Glow.steady(bits, DATA_LAMPS),
        Glow.steady(bits, 2),
        status);
  }
}
