package edison.vm.pdp11;

import edison.vm.device.IoPage;
import edison.vm.device.Peripherals;
import java.util.Arrays;

/**
 * The 28 K words of store, and above them the devices and the status word. Like the 11/23, it
 * ignores the lowest bit of a word's address, and traps where nothing answers.
 */
final class AddressSpace implements IoPage.Store {
  static final int STATUS_WORD = 0177776;

  private final char[] store = new char[IoPage.START / 2];
  private final IoPage devices;
  private final StatusWord status;
  private final Attention attention;
  private long deviceActions;
  private long keyboardPolls;
  private long switchPolls;
  private int lastUnanswered = IoPage.NO_ANSWER;

  AddressSpace(Peripherals peripherals, StatusWord status, Attention attention) {
    this.devices = new IoPage(peripherals, this);
    this.status = status;
    this.attention = attention;
  }

  int readWord(int address) {
    int index = address >> 1;
    return index >= 0 && index < store.length ? store[index] : readDevice(address);
  }

  int readByte(int address) {
    return readWord(address) >> byteShift(address) & 0xFF;
  }

  void writeWord(int address, int word) {
    int index = address >> 1;
    if (index >= 0 && index < store.length) {
      store[index] = (char) word;
    } else if (!writeDevice(address, word)) {
      throw noAnswer(address);
    }
  }

  void writeByte(int address, int value) {
    if (address < IoPage.START || (address & ~1) == STATUS_WORD) {
      int shift = byteShift(address);
      writeWord(address, (peek(address) & ~(0xFF << shift)) | value << shift);
    } else if (devices.writeByte(address, value)) {
      noteDeviceAction();
    } else {
      throw noAnswer(address);
    }
  }

  /** A word of the store or a register, without side effects; or {@link IoPage#NO_ANSWER}. */
  int peek(int address) {
    if (address < IoPage.START) {
      return word(address);
    }
    return (address & ~1) == STATUS_WORD ? status.word() : devices.peek(address);
  }

  /** Writes a word of the store or a register; false where nothing answers. */
  boolean poke(int address, int word) {
    return setWord(address, word) || writeDevice(address, word);
  }

  @Override
  public int word(int address) {
    return address < IoPage.START ? store[address >> 1] : IoPage.NO_ANSWER;
  }

  @Override
  public boolean setWord(int address, int word) {
    if (address >= IoPage.START) {
      return false;
    }
    store[address >> 1] = (char) word;
    return true;
  }

  IoPage devices() {
    return devices;
  }

  void resetDevices() {
    devices.reset();
    noteDeviceAction();
  }

  /** How often a device has been given something to do, or has given up a key. */
  long deviceActions() {
    return deviceActions;
  }

  Pdp11.Polls polls() {
    return new Pdp11.Polls(keyboardPolls, switchPolls);
  }

  /** The address of the latest access that trapped, or {@link IoPage#NO_ANSWER}. */
  int lastUnanswered() {
    return lastUnanswered;
  }

  /** The words themselves, for the {@link FastPath}. */
  char[] store() {
    return store;
  }

  char[] copyOfStore() {
    return store.clone();
  }

  boolean storeEquals(char[] copy) {
    return Arrays.equals(store, copy);
  }

  private int readDevice(int address) {
    int register = address & ~1;
    if (register == STATUS_WORD) {
      return status.word();
    }
    if (register == IoPage.KEYBOARD_DATA && hasKey()) {
      noteDeviceAction();
    }
    int word = devices.read(register);
    if (word == IoPage.NO_ANSWER) {
      throw noAnswer(address);
    }
    if (register == IoPage.KEYBOARD_STATUS && (word & IoPage.READY) == 0) {
      keyboardPolls++;
      attention.raise(Attention.POLL);
    } else if (register == IoPage.SWITCH_REGISTER) {
      switchPolls++;
      attention.raise(Attention.POLL);
    }
    return word;
  }

  private boolean hasKey() {
    return (devices.peek(IoPage.KEYBOARD_STATUS) & IoPage.READY) != 0;
  }

  private boolean writeDevice(int address, int word) {
    if ((address & ~1) == STATUS_WORD) {
      status.setAllButTrace(word);
      attention.raise(Attention.STATUS);
      return true;
    }
    boolean answered = devices.write(address, word);
    if (answered) {
      noteDeviceAction();
    }
    return answered;
  }

  private void noteDeviceAction() {
    deviceActions++;
    attention.raise(Attention.STATUS);
  }

  private Trap noAnswer(int address) {
    lastUnanswered = address;
    return new Trap(Trap.BUS_ERROR);
  }

  private static int byteShift(int address) {
    return (address & 1) << 3;
  }
}
