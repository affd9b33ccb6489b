package edison.panel.machine;

import edison.panel.machine.Switches.AddressSelect;
import edison.panel.machine.Switches.DataSelect;
import edison.vm.Machine;
import edison.vm.Stop;
import java.util.EnumSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** What the switches of an 11/70 console do and what its lamps show, on the machine's thread. */
final class ConsoleLogic {
  private static final int REGISTER_BITS = (1 << Lamps.ADDRESS_LAMPS) - 1;

  private final LoadedMachine loaded;
  private final Set<Control> engaged = EnumSet.noneOf(Control.class);
  private int register;
  private Switches.Key key = Switches.Key.POWER;
  private AddressSelect addressSelect = AddressSelect.CONS_PHY;

  /** Empty until the operator turns the knob; it then follows the program's use of the display. */
  private Optional<DataSelect> chosenData = Optional.empty();

  private boolean displayWritten;
  private int loadedAddress;
  private int address;

  /** The word of the last LOAD ADRS, EXAM or DEP, for as long as the machine has not moved. */
  private OptionalInt shownWord = OptionalInt.empty();

  private Optional<Control> lastAccess = Optional.empty();
  private boolean addressError;
  private long motionSeen;

  ConsoleLogic(LoadedMachine loaded) {
    this.loaded = loaded;
  }

  /** Connects the switches to a machine that has just been loaded. */
  void connect() {
    setRegister(register);
    displayWritten = false;
    if (chosenData.equals(Optional.of(DataSelect.DATA_PATHS))) {
      chosenData = Optional.empty();
    }
  }

  /** Puts the switches where they let a program run, for a start that comes from elsewhere. */
  void enable() {
    engaged.remove(Control.HALT);
    key = key == Switches.Key.OFF ? Switches.Key.POWER : key;
  }

  int register() {
    return register;
  }

  void setRegister(int bits) {
    register = bits & REGISTER_BITS;
    loaded.peripherals().setSwitches(register);
  }

  void turn(Switches.Key position) {
    key = position;
    if (key == Switches.Key.OFF || (key == Switches.Key.POWER && engaged.contains(Control.HALT))) {
      loaded.pause();
    }
  }

  void turn(AddressSelect position) {
    addressSelect = position;
  }

  void turn(DataSelect position) {
    chosenData = Optional.of(position);
  }

  void press(Control control) {
    if (!engaged.add(control) && !control.springsBack()) {
      engaged.remove(control);
    }
    if (key != Switches.Key.POWER) {
      return;
    }
    if (engaged.contains(Control.HALT)) {
      loaded.pause();
    }
    if (!loaded.state().isRunning()) {
      forgetIfMoved();
      act(control);
    }
  }

  void release(Control control) {
    if (control.springsBack()) {
      engaged.remove(control);
    }
  }

  private void act(Control control) {
    boolean halted = engaged.contains(Control.HALT);
    boolean inBusCycle = halted && engaged.contains(Control.BUS_CYCLE);
    switch (control) {
      case LOAD_ADDRESS, EXAMINE, DEPOSIT -> {
        if (!inBusCycle) {
          access(control);
        }
      }
      case CONTINUE -> {
        if (halted) {
          loaded.step();
        } else {
          loaded.resume();
        }
      }
      case START -> start(halted);
      case LAMP_TEST, HALT, BUS_CYCLE -> {}
    }
  }

  private void access(Control control) {
    if (control == Control.LOAD_ADDRESS) {
      loadedAddress = register;
      address = register;
      show(OptionalInt.of(0));
    } else if (lastAccess.equals(Optional.of(control)) && !stepAddress()) {
      show(OptionalInt.empty());
    } else {
      show(control == Control.EXAMINE ? examine() : deposit());
    }
    lastAccess = Optional.of(control);
  }

  /** The registers cannot be reached by stepping up from the word below them. */
  private boolean stepAddress() {
    int next = Addresses.after(address);
    if (Addresses.isRegister(next) && !Addresses.isRegister(address)) {
      return false;
    }
    address = next;
    return true;
  }

  private OptionalInt examine() {
    return Addresses.examine(loaded.machine(), addressSelect, address);
  }

  private OptionalInt deposit() {
    int word = register & 0xFFFF;
    boolean stored = Addresses.deposit(loaded.machine(), addressSelect, address, word);
    return stored ? OptionalInt.of(word) : OptionalInt.empty();
  }

  private void show(OptionalInt word) {
    addressError = word.isEmpty();
    shownWord = OptionalInt.of(word.orElse(0));
  }

  private void start(boolean halted) {
    OptionalInt target = Addresses.inMachine(loadedAddress);
    if (target.isEmpty() || !loaded.reset(target.getAsInt())) {
      addressError = true;
    } else if (!halted) {
      loaded.resume();
    }
  }

  private void forgetIfMoved() {
    if (motionSeen != loaded.motion()) {
      motionSeen = loaded.motion();
      shownWord = OptionalInt.empty();
      lastAccess = Optional.empty();
      addressError = false;
    }
  }

  Switches switches() {
    return new Switches(register, engaged, key, addressSelect, dataSelect());
  }

  private DataSelect dataSelect() {
    displayWritten |= loaded.peripherals().displayRegister() != 0;
    boolean showsPattern = displayWritten && loaded.state().isRunning();
    return chosenData.orElse(showsPattern ? DataSelect.DISPLAY_REGISTER : DataSelect.DATA_PATHS);
  }

  Lamps lamps() {
    forgetIfMoved();
    if (key == Switches.Key.OFF) {
      return Lamps.DARK;
    }
    if (engaged.contains(Control.LAMP_TEST)) {
      return Lamps.TESTED;
    }
    BusSamples samples = loaded.samples();
    if (loaded.state() != RunState.RUNNING || samples.isEmpty()) {
      samples.clear();
      samples.add(loaded.machine(), restingBus(), loaded.peripherals().displayRegister());
    }
    Glow addressLamps =
        shownWord.isPresent()
            ? Glow.steady(shownAddress(), Lamps.ADDRESS_LAMPS)
            : (addressSelect.mode().isPresent() ? samples.address() : samples.physical())
                .asAddress();
    return new Lamps(
        addressLamps, dataLamps(samples), samples.data().asParity(), statusLamps(samples));
  }

  private int shownAddress() {
    return addressSelect.mode().isPresent() ? address & 0xFFFF : address;
  }

  private Machine.Bus restingBus() {
    Machine machine = loaded.machine();
    Machine.Bus bus = machine.bus();
    if (shownWord.isPresent()) {
      return new Machine.Bus(address, shownWord.getAsInt());
    }
    if (loaded.state().isRunning()) {
      return bus;
    }
    int next = machine.upcoming(1).stream().mapToInt(Machine.Line::address).findFirst().orElse(0);
    boolean showsFirstRegister =
        loaded.lastStop() instanceof Stop.Halted && !machine.registers().isEmpty();
    return new Machine.Bus(
        next, showsFirstRegister ? machine.registers().get(0).word() : bus.data());
  }

  private Glow dataLamps(BusSamples samples) {
    return switch (dataSelect()) {
      case DATA_PATHS, BUS_REGISTER -> samples.data().asData();
      case DISPLAY_REGISTER -> samples.display().asData();
      case MICRO_ADDRESS -> Lamps.DARK.data();
    };
  }

  private Set<StatusLamp> statusLamps(BusSamples samples) {
    Set<StatusLamp> lit = EnumSet.copyOf(samples.status());
    lit.add(loaded.state().isRunning() ? StatusLamp.RUN : StatusLamp.MASTER);
    if (loaded.state() == RunState.WAITING_FOR_KEY || loaded.isResting()) {
      lit.add(StatusLamp.PAUSE);
    }
    if (addressError) {
      lit.add(StatusLamp.ADDRESS_ERROR);
    }
    if (lastAccess.isPresent() && lastAccess.get() != Control.LOAD_ADDRESS) {
      lit.add(StatusLamp.DATA);
    }
    return lit;
  }
}
