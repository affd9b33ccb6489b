package edison.panel.front;

import edison.panel.machine.Lamps;
import edison.panel.machine.StatusLamp;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A lamp's place in the {@link Plan}, and its brightness from 0 to {@link #SHADES}. */
record Light(Point2D centre, int shade) {
  static final int SHADES = 24;

  /** The eye sees a lamp that is on for half of the time as more than half as bright. */
  private static final double GAMMA = 0.7;

  /** Every lamp, always in the same order. */
  static List<Light> all(Lamps lit) {
    List<Light> lights = new ArrayList<>();
    for (StatusLamp lamp : StatusLamp.values()) {
      lights.add(of(Plan.statusLamp(lamp), lit.status().contains(lamp) ? 1 : 0));
    }
    for (int bit = 0; bit < Lamps.ADDRESS_LAMPS; bit++) {
      lights.add(of(Plan.addressLamp(bit), lit.address().level(bit)));
    }
    for (int bit = 0; bit < Lamps.DATA_LAMPS; bit++) {
      lights.add(of(Plan.dataLamp(bit), lit.data().level(bit)));
    }
    for (int half = 0; half < 2; half++) {
      lights.add(of(Plan.parityLamp(half), lit.parity().level(half)));
    }
    return lights;
  }

  /** The part of the plan that looks different when the lamps change, if any does. */
  static Optional<Rectangle2D> changeBetween(Lamps before, Lamps after) {
    List<Light> changed = all(after);
    changed.removeAll(Set.copyOf(all(before)));
    return changed.stream()
        .map(light -> Plan.around(light.centre(), LampPainter.HALO * Plan.LAMP_RADIUS + 4))
        .reduce(Rectangle2D::createUnion);
  }

  private static Light of(Point2D centre, float level) {
    return new Light(centre, (int) Math.round(SHADES * Math.pow(level, GAMMA)));
  }
}
