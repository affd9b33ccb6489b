package edison.vm.device;

/**
 * The devices of the computer of 1982, for a processor that knows no time. A device finishes its
 * work within the access that starts it, so only the keyboard is ever waited for.
 *
 * <p>Addresses are unsigned byte addresses whose lowest bit is ignored.
 */
public final class IoPage {
  /** The result of reading an address at which there is nothing. */
  public static final int NO_ANSWER = -1;

  /** The lowest address that belongs to devices and not to the store. */
  public static final int START = 0160000;

  public static final int PRINTER_STATUS = 0176504;
  public static final int PRINTER_DATA = 0176506;
  public static final int DISKETTE_COMMAND = 0177170;
  public static final int DISKETTE_DATA = 0177172;
  public static final int KEYBOARD_STATUS = 0177560;
  public static final int KEYBOARD_DATA = 0177562;
  public static final int SCREEN_STATUS = 0177564;
  public static final int SCREEN_DATA = 0177566;
  public static final int SWITCH_REGISTER = 0177570;

  /** The bit of a serial line's status that says a key has come, or a character may be sent. */
  public static final int READY = 0200;

  /** The bit of any status register that lets the device interrupt. */
  public static final int INTERRUPT_ENABLE = 0100;

  /** The result of {@link #acknowledgeInterrupt} when no device may interrupt. */
  public static final int NO_INTERRUPT = 0;

  /** The store, as a controller reaches it for its transfers. */
  public interface Store {
    /** The word at an address, 0 to 65535, or {@link IoPage#NO_ANSWER}. */
    int word(int address);

    /** Replaces a word; false where there is no store. */
    boolean setWord(int address, int word);
  }

  private final Bus bus;

  public IoPage(Peripherals peripherals, Store store) {
    bus = Bus.ofEdison(peripherals, store, EventQueue.immediate());
  }

  /** Reads a register as a program does, which takes the key from {@link #KEYBOARD_DATA}. */
  public int read(int address) {
    return bus.read(address);
  }

  /** Reads a register and changes nothing; {@link #KEYBOARD_DATA} shows the key last taken. */
  public int peek(int address) {
    return bus.peek(address);
  }

  /** Writes the low 16 bits of {@code word} to a register; false where nothing answers. */
  public boolean write(int address, int word) {
    return bus.write(address, word);
  }

  /** Writes one half of a register, the upper if the address is odd. */
  public boolean writeByte(int address, int value) {
    return bus.writeByte(address, value);
  }

  /** Does what the bus's reset signal does. */
  public void reset() {
    bus.reset();
  }

  /** Whether any device is allowed to interrupt; if not, a processor need not ask. */
  public boolean interruptsEnabled() {
    return bus.mayInterrupt(0);
  }

  /** Whether a key would interrupt a processor that runs at this priority. */
  public boolean keyWouldInterrupt(int priority) {
    return bus.keyWouldInterrupt(priority);
  }

  /** Grants the most urgent request above a priority: its vector, or {@link #NO_INTERRUPT}. */
  public int acknowledgeInterrupt(int priority) {
    return bus.acknowledgeInterrupt(priority);
  }
}
