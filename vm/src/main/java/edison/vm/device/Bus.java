package edison.vm.device;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The devices of one machine. An address is the low 16 bits of one in the device page. Among
 * devices of one priority, the earlier in the list interrupts first.
 */
public final class Bus {
  /** All that 18 bits can address below the device page: 248 KB. */
  public static final int STORE_BYTES = 0760000;

  private final List<Device> devices = new ArrayList<>();
  private final List<Controller> byPriority = new ArrayList<>();
  private final Backplane backplane;
  private final Keyboard keyboard;

  private Bus(Peripherals peripherals, IoPage.Store store, int storeBytes, EventQueue events) {
    backplane = new Backplane(peripherals, store, storeBytes, events, new Activity(events));
    keyboard = new Keyboard(backplane);
    plug(keyboard);
    plug(new Screen(backplane));
    plug(new SerialPrinter(backplane));
    attach(new SwitchRegister(backplane));
  }

  /** The devices of the computer of 1982, which both processors have. */
  public static Bus ofEdison(Peripherals peripherals, IoPage.Store store, EventQueue events) {
    Bus bus = new Bus(peripherals, store, IoPage.START, events);
    bus.plug(new Rx02(bus.backplane));
    return bus;
  }

  /** Every device. The RX01 and the RX02 have one address, so the first is there only to boot. */
  public static Bus ofAll(
      Peripherals peripherals, IoPage.Store store, EventQueue events, BootDevice bootDevice) {
    Bus bus = new Bus(peripherals, store, STORE_BYTES, events);
    Backplane backplane = bus.backplane;
    bus.plug(new LineClock(backplane));
    bus.plug(new Rk11(backplane));
    bus.plug(bootDevice == BootDevice.RX01 ? new Rx01(backplane) : new Rx02(backplane));
    bus.plug(new LinePrinter(backplane));
    bus.plug(new CardReader(backplane));
    return bus;
  }

  /** Adds a device that does not interrupt. */
  public void attach(Device device) {
    devices.add(device);
  }

  private void plug(Controller controller) {
    attach(controller);
    int index = byPriority.size();
    while (index > 0 && byPriority.get(index - 1).priority() < controller.priority()) {
      index--;
    }
    byPriority.add(index, controller);
  }

  public Activity activity() {
    return backplane.activity();
  }

  /** Reads a register as a program does; {@link IoPage#NO_ANSWER} where there is none. */
  public int read(int address) {
    Optional<Device> device = at(address);
    return device.isPresent() ? device.get().read(address & ~1) : IoPage.NO_ANSWER;
  }

  /** Reads a register and changes nothing. */
  public int peek(int address) {
    Optional<Device> device = at(address);
    return device.isPresent() ? device.get().peek(address & ~1) : IoPage.NO_ANSWER;
  }

  /** Writes the low 16 bits of {@code word} to a register; false where nothing answers. */
  public boolean write(int address, int word) {
    return write(address, word & 0xFFFF, false);
  }

  /** Writes one half of a register, the upper if the address is odd. */
  public boolean writeByte(int address, int value) {
    return write(address, value & 0xFF, true);
  }

  private boolean write(int address, int value, boolean isByte) {
    Optional<Device> found = at(address);
    if (found.isEmpty()) {
      return false;
    }
    Device device = found.get();
    int register = address & ~1;
    // Looking at the keyboard would ask the host for a key, and enabling it twice changes nothing.
    boolean compares = !device.equals(keyboard);
    int before = compares ? device.peek(register) : 0;
    if (isByte) {
      device.writeByte(address, value);
    } else {
      device.write(register, value);
    }
    if (compares && device.peek(register) != before) {
      activity().noteChange();
    }
    return true;
  }

  /** Sends the reset signal to every device. */
  public void reset() {
    for (Device device : devices) {
      device.reset();
    }
    activity().noteChange();
  }

  /** Whether any device is allowed to interrupt a processor that runs at this priority. */
  public boolean mayInterrupt(int priority) {
    for (Controller controller : byPriority) {
      if (controller.isEnabled()) {
        return controller.priority() > priority;
      }
    }
    return false;
  }

  /** Whether a device asks now to interrupt a processor that runs at this priority. */
  public boolean wouldInterrupt(int priority) {
    return mostUrgent(priority).isPresent();
  }

  /** Grants the most urgent request above a priority: its vector, or {@code NO_INTERRUPT}. */
  public int acknowledgeInterrupt(int priority) {
    Optional<Controller> controller = mostUrgent(priority);
    return controller.isPresent() ? controller.get().acknowledge() : IoPage.NO_INTERRUPT;
  }

  private Optional<Controller> mostUrgent(int priority) {
    for (Controller controller : byPriority) {
      if (controller.priority() <= priority) {
        break;
      }
      controller.endService();
      if (controller.isRequested() && controller.interrupts()) {
        return Optional.of(controller);
      }
    }
    return Optional.empty();
  }

  /** Whether a key would interrupt a processor that runs at this priority. */
  public boolean keyWouldInterrupt(int priority) {
    return priority < keyboard.priority() && keyboard.isRequested();
  }

  /** Tells the keyboard that the program only waits; true if that lets a held key through. */
  public boolean offerKey() {
    return keyboard.offer();
  }

  /** Lets a held key through to a program that is busy, if it has been held for too long. */
  public void offerOverdueKey() {
    keyboard.offerIfOverdue();
  }

  /** How often the buffer of an RX01 has been filled or emptied; 0 where there is none. */
  public long buffersMovedByRx01() {
    return at(IoPage.DISKETTE_COMMAND).orElseThrow() instanceof Rx01 rx01 ? rx01.buffersMoved() : 0;
  }

  private Optional<Device> at(int address) {
    for (Device device : devices) {
      if (device.answers(address & ~1)) {
        return Optional.of(device);
      }
    }
    return Optional.empty();
  }
}
