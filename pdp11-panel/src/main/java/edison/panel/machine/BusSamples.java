package edison.panel.machine;

import edison.vm.Machine;
import edison.vm.Mapping;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/**
 * What the lines and the display register held since the last snapshot.
 *
 * @param address the addresses as the program has them
 * @param physical where the map led them
 * @param status the lamps of the modes and the widths of address that were seen
 */
record BusSamples(
    WordSamples address,
    WordSamples physical,
    WordSamples data,
    WordSamples display,
    Set<StatusLamp> status) {
  BusSamples() {
    this(
        new WordSamples(),
        new WordSamples(),
        new WordSamples(),
        new WordSamples(),
        EnumSet.noneOf(StatusLamp.class));
  }

  void add(Machine machine, Machine.Bus bus, int displayRegister) {
    address.add(bus.address());
    physical.add(Addresses.physical(machine, bus.address()));
    data.add(bus.data());
    display.add(displayRegister);
    Optional<Mapping> mapping = machine.mapping();
    status.add(mapping.isPresent() ? lampOf(mapping.get().mode()) : StatusLamp.KERNEL);
    status.add(
        mapping.isPresent() ? lampOf(mapping.get().addressBits()) : StatusLamp.ADDRESSING_16);
  }

  boolean isEmpty() {
    return address.isEmpty();
  }

  void clear() {
    address.clear();
    physical.clear();
    data.clear();
    display.clear();
    status.clear();
  }

  private static StatusLamp lampOf(Mapping.Mode mode) {
    return switch (mode) {
      case KERNEL -> StatusLamp.KERNEL;
      case SUPERVISOR, UNDEFINED -> StatusLamp.SUPER;
      case USER -> StatusLamp.USER;
    };
  }

  private static StatusLamp lampOf(int addressBits) {
    return switch (addressBits) {
      case 16 -> StatusLamp.ADDRESSING_16;
      case 18 -> StatusLamp.ADDRESSING_18;
      default -> StatusLamp.ADDRESSING_22;
    };
  }
}
