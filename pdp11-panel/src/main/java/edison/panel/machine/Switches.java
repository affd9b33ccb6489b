package edison.panel.machine;

import edison.vm.Mapping;
import java.util.Optional;
import java.util.Set;

/**
 * Where the console's switches, knobs and key stand.
 *
 * @param register switches 21 to 0, with 1 for up
 * @param engaged the controls that are away from their resting position
 */
public record Switches(
    int register,
    Set<Control> engaged,
    Key key,
    AddressSelect addressSelect,
    DataSelect dataSelect) {
  public Switches {
    engaged = Set.copyOf(engaged);
  }

  public boolean isUp(int bit) {
    return ((register >> bit) & 1) != 0;
  }

  /** The positions of the key, clockwise. */
  public enum Key {
    OFF,
    POWER,
    LOCK
  }

  /** The positions of the upper knob, clockwise from the bottom. */
  public enum AddressSelect {
    PROG_PHY,
    KERNEL_D,
    SUPER_D,
    USER_D,
    USER_I,
    SUPER_I,
    KERNEL_I,
    CONS_PHY;

    /** The mode through whose map addresses go; empty where they are physical. */
    Optional<Mapping.Mode> mode() {
      return switch (this) {
        case PROG_PHY, CONS_PHY -> Optional.empty();
        case KERNEL_I, KERNEL_D -> Optional.of(Mapping.Mode.KERNEL);
        case SUPER_I, SUPER_D -> Optional.of(Mapping.Mode.SUPERVISOR);
        case USER_I, USER_D -> Optional.of(Mapping.Mode.USER);
      };
    }
  }

  /** The positions of the lower knob, clockwise from the bottom. */
  public enum DataSelect {
    BUS_REGISTER,
    DATA_PATHS,
    MICRO_ADDRESS,
    DISPLAY_REGISTER
  }
}
