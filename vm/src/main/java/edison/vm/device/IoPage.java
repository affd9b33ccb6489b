package edison.vm.device;

/**
 * The device registers at the top of the address space, as either processor sees them. A device
 * finishes its work within the access that starts it, so only the keyboard is ever waited for.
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

  // The printer's line has a receiver too, to which nothing is connected.
  private static final int PRINTER_RECEIVER_STATUS = 0176500;
  private static final int PRINTER_RECEIVER_DATA = 0176502;

  private static final int KEYBOARD_VECTOR = 060;
  private static final int SCREEN_VECTOR = 064;
  private static final int DISKETTE_VECTOR = 0264;
  private static final int PRINTER_VECTOR = 0304;
  private static final int SERIAL_PRIORITY = 4;
  private static final int DISKETTE_PRIORITY = 5;

  /** The store, as the diskette controller reaches it for its transfers. */
  public interface Store {
    /** The word at an address, 0 to 65535, or {@link IoPage#NO_ANSWER}. */
    int word(int address);

    /** Replaces a word; false where there is no store. */
    boolean setWord(int address, int word);
  }

  private final Peripherals peripherals;
  private final DisketteController diskettes;
  private final InterruptLine keyboard = new InterruptLine();
  private final InterruptLine screen = new InterruptLine();
  private final InterruptLine printer = new InterruptLine();
  private int lastKey;

  public IoPage(Peripherals peripherals, Store store) {
    this.peripherals = peripherals;
    this.diskettes = new DisketteController(peripherals, store);
  }

  /** Reads a register as a program does, which takes the key from {@link #KEYBOARD_DATA}. */
  public int read(int address) {
    if ((address & ~1) == KEYBOARD_DATA && peripherals.terminal().hasKey()) {
      lastKey = peripherals.terminal().takeKey();
      keyboard.request();
    }
    return peek(address);
  }

  /** Reads a register and changes nothing; {@link #KEYBOARD_DATA} shows the key last taken. */
  public int peek(int address) {
    return switch (address & ~1) {
      case KEYBOARD_STATUS -> (peripherals.terminal().hasKey() ? READY : 0) | keyboard.enableBit();
      case KEYBOARD_DATA -> lastKey;
      case SCREEN_STATUS -> READY | screen.enableBit();
      case PRINTER_STATUS -> READY | printer.enableBit();
      case SCREEN_DATA, PRINTER_DATA, PRINTER_RECEIVER_STATUS, PRINTER_RECEIVER_DATA -> 0;
      case DISKETTE_COMMAND -> diskettes.command();
      case DISKETTE_DATA -> diskettes.data();
      case SWITCH_REGISTER -> peripherals.switches();
      default -> NO_ANSWER;
    };
  }

  /** Writes the low 16 bits of {@code word} to a register; false where nothing answers. */
  public boolean write(int address, int word) {
    switch (address & ~1) {
      case KEYBOARD_STATUS -> keyboard.setStatus(word, true);
      case SCREEN_STATUS -> screen.setStatus(word, true);
      case PRINTER_STATUS -> printer.setStatus(word, true);
      case SCREEN_DATA -> {
        peripherals.terminal().display(word & 0xFF);
        screen.request();
      }
      case PRINTER_DATA -> {
        peripherals.printer().print(word & 0xFF);
        printer.request();
      }
      case DISKETTE_COMMAND -> diskettes.setCommand(word & 0xFFFF);
      case DISKETTE_DATA -> diskettes.setData(word & 0xFFFF);
      case SWITCH_REGISTER -> peripherals.setDisplayRegister(word);
      case KEYBOARD_DATA, PRINTER_RECEIVER_STATUS, PRINTER_RECEIVER_DATA -> {}
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Writes one half of a register, the upper if the address is odd. */
  public boolean writeByte(int address, int value) {
    int register = address & ~1;
    boolean upper = address != register;
    if (upper && (register == SCREEN_DATA || register == PRINTER_DATA)) {
      return true;
    }
    int old = register == SWITCH_REGISTER ? peripherals.displayRegister() : peek(register);
    return write(register, upper ? (old & 0xFF) | value << 8 : (old & 0xFF00) | (value & 0xFF));
  }

  /** Does what the bus's reset signal does. */
  public void reset() {
    keyboard.setStatus(0, false);
    screen.setStatus(0, false);
    printer.setStatus(0, false);
    diskettes.initialize();
  }

  /** Whether any device is allowed to interrupt; if not, a processor need not ask. */
  public boolean interruptsEnabled() {
    return keyboard.isEnabled()
        || screen.isEnabled()
        || printer.isEnabled()
        || diskettes.interrupt().isEnabled();
  }

  /** Whether a key would interrupt a processor that runs at this priority. */
  public boolean keyWouldInterrupt(int priority) {
    return priority < SERIAL_PRIORITY && keyboard.isRequested();
  }

  /** Grants the most urgent request above a priority: its vector, or {@link #NO_INTERRUPT}. */
  public int acknowledgeInterrupt(int priority) {
    if (priority < DISKETTE_PRIORITY && diskettes.interrupt().acknowledge()) {
      return DISKETTE_VECTOR;
    }
    if (priority >= SERIAL_PRIORITY) {
      return NO_INTERRUPT;
    }
    // The keyboard's request stands for the next key, whenever that comes.
    if (keyboard.isRequested() && peripherals.terminal().hasKey() && keyboard.acknowledge()) {
      return KEYBOARD_VECTOR;
    }
    if (screen.acknowledge()) {
      return SCREEN_VECTOR;
    }
    return printer.acknowledge() ? PRINTER_VECTOR : NO_INTERRUPT;
  }
}
