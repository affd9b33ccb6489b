package edison.panel.machine;

import edison.panel.machine.Switches.AddressSelect;
import edison.vm.Machine;
import edison.vm.Mapping;
import java.util.Optional;
import java.util.OptionalInt;

/** Relates the console's 22-bit addresses to those of a program and of the store. */
final class Addresses {
  private static final int DEVICE_PAGE = 0160000;
  private static final int DEVICE_PAGE_IN_18_BITS = 0760000;
  private static final int ALL_BITS = 017777777;
  private static final int WORD_BITS = 0177777;
  private static final int REGISTERS = 0177700;
  private static final int REGISTER_NUMBER = 017;

  private Addresses() {}

  /** The machine's address. A device answers with switches 21 to 16 all up or all down. */
  static OptionalInt inMachine(int address) {
    boolean exists = address <= WORD_BITS || address >= Mapping.DEVICE_PAGE;
    return exists ? OptionalInt.of(address & WORD_BITS) : OptionalInt.empty();
  }

  /** Where an address of the running program leads. */
  static int physical(Machine machine, int address) {
    Optional<Mapping> mapping = machine.mapping();
    return mapping.isPresent()
        ? mapping.get().physical(mapping.get().mode(), address).orElse(address)
        : unmapped(address);
  }

  static OptionalInt examine(Machine machine, AddressSelect knob, int address) {
    Optional<Mapping> mapping = mappingFor(machine, knob, address);
    OptionalInt target =
        mapping.isPresent() ? locate(mapping.get(), knob, address) : inMachine(address);
    if (target.isEmpty()) {
      return target;
    }
    return mapping.isPresent()
        ? mapping.get().examine(target.getAsInt())
        : machine.examine(target.getAsInt());
  }

  static boolean deposit(Machine machine, AddressSelect knob, int address, int word) {
    Optional<Mapping> mapping = mappingFor(machine, knob, address);
    OptionalInt target =
        mapping.isPresent() ? locate(mapping.get(), knob, address) : inMachine(address);
    if (target.isEmpty()) {
      return false;
    }
    return mapping.isPresent()
        ? mapping.get().deposit(target.getAsInt(), word)
        : machine.deposit(target.getAsInt(), word);
  }

  /** Empty for a machine that has none, and for the processor's registers. */
  private static Optional<Mapping> mappingFor(Machine machine, AddressSelect knob, int address) {
    return machine
        .mapping()
        .filter(
            mapping -> {
              int physical = locate(mapping, knob, address).orElse(0);
              return physical < Mapping.DEVICE_PAGE || !isRegister(address);
            });
  }

  private static OptionalInt locate(Mapping mapping, AddressSelect knob, int address) {
    Optional<Mapping.Mode> mode = knob.mode();
    if (mode.isPresent()) {
      return mapping.physical(mode.get(), address & WORD_BITS);
    } else if (address <= WORD_BITS && mapping.addressBits() == Short.SIZE) {
      return OptionalInt.of(unmapped(address));
    }
    boolean isDevice = address >> 13 == DEVICE_PAGE_IN_18_BITS >> 13;
    return OptionalInt.of(isDevice ? address | Mapping.DEVICE_PAGE : address);
  }

  private static int unmapped(int address) {
    return address < DEVICE_PAGE ? address : address | Mapping.DEVICE_PAGE;
  }

  static boolean isRegister(int address) {
    return (inMachine(address).orElse(0) & ~REGISTER_NUMBER) == REGISTERS;
  }

  /** Where a repeated EXAM or DEP goes: two bytes on, or to the next register in their ring. */
  static int after(int address) {
    if (isRegister(address)) {
      return (address & ~REGISTER_NUMBER) | ((address + 1) & REGISTER_NUMBER);
    }
    return (address + 2) & ALL_BITS;
  }
}
