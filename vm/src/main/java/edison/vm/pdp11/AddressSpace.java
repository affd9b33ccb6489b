package edison.vm.pdp11;

import edison.vm.Mapping;
import edison.vm.device.Bus;
import edison.vm.device.Device;
import edison.vm.device.IoPage;

/**
 * What a program's addresses lead to: through the map to the store, the devices and the status
 * word. Like the 11/23, it ignores the lowest bit of a word's address, and traps where nothing
 * answers.
 */
final class AddressSpace {
  private static final int STATUS_WORD = MemoryManagement.unmapped(0177776);

  private final char[] store;
  private final Bus bus;
  private final MemoryManagement map;
  private final StatusWord status;
  private final Attention attention;
  private long deviceWrites;
  private int lastUnanswered = IoPage.NO_ANSWER;

  AddressSpace(Store store, Bus bus, MemoryManagement map, StatusWord status, Attention attention) {
    this.store = store.words();
    this.bus = bus;
    this.map = map;
    this.status = status;
    this.attention = attention;
  }

  int readWord(int address) {
    return readWord(status.mode(), address);
  }

  int readWord(int mode, int address) {
    return read(map.translate(mode, address, false), address);
  }

  /** Reads a word that the instruction goes on to replace, so the page must allow writing. */
  int readWordToModify(int address) {
    return read(map.translate(status.mode(), address, true), address);
  }

  void writeWord(int address, int word) {
    writeWord(status.mode(), address, word);
  }

  void writeWord(int mode, int address, int word) {
    if (!poke(map.translate(mode, address, true), word)) {
      throw noAnswer(address);
    }
  }

  void writeByte(int address, int value) {
    int physical = map.translate(status.mode(), address, true);
    if (physical >> 1 < store.length || (physical & ~1) == STATUS_WORD) {
      poke(physical, Device.withByte(peek(physical), physical, value));
    } else if (physical >= Mapping.DEVICE_PAGE && bus.writeByte(physical & 0xFFFF, value)) {
      noteDeviceWrite();
    } else {
      throw noAnswer(address);
    }
  }

  /** The word at a physical address, without side effects; or {@link IoPage#NO_ANSWER}. */
  int peek(int physical) {
    if (physical >> 1 < store.length) {
      return store[physical >> 1];
    } else if ((physical & ~1) == STATUS_WORD) {
      return status.word();
    }
    return isDevice(physical) ? bus.peek(physical & 0xFFFF) : IoPage.NO_ANSWER;
  }

  /** The word of the store that the program would find at an address, or {@code NO_ANSWER}. */
  int peekStore(int address) {
    int index = map.peekTranslation(status.mode(), address) >> 1;
    return index < store.length ? store[index] : IoPage.NO_ANSWER;
  }

  /** Writes a word at a physical address; false where nothing answers. */
  boolean poke(int physical, int word) {
    if (physical >> 1 < store.length) {
      store[physical >> 1] = (char) word;
      return true;
    }
    return writeDevice(physical, word);
  }

  void resetDevices() {
    bus.reset();
    noteDeviceWrite();
  }

  /** How often a device has been written to, or has changed by itself. */
  long deviceActions() {
    return deviceWrites + bus.activity().changes();
  }

  /** The address of the latest access that trapped, or {@link IoPage#NO_ANSWER}. */
  int lastUnanswered() {
    return lastUnanswered;
  }

  private int read(int physical, int address) {
    return physical >> 1 < store.length ? store[physical >> 1] : readDevice(physical, address);
  }

  private int readDevice(int physical, int address) {
    if ((physical & ~1) == STATUS_WORD) {
      return status.word();
    }
    long polls = bus.activity().polls();
    int word = isDevice(physical) ? bus.read(physical & 0xFFFF) : IoPage.NO_ANSWER;
    if (word == IoPage.NO_ANSWER) {
      throw noAnswer(address);
    }
    attention.raise(bus.activity().polls() != polls ? Attention.POLL : Attention.STATUS);
    return word;
  }

  private boolean writeDevice(int physical, int word) {
    if ((physical & ~1) == STATUS_WORD) {
      status.setAllButTrace(word);
      attention.raise(Attention.STATUS_WRITTEN);
      return true;
    }
    boolean answered = isDevice(physical) && bus.write(physical & 0xFFFF, word);
    if (answered) {
      noteDeviceWrite();
    }
    return answered;
  }

  private static boolean isDevice(int physical) {
    return physical >= Mapping.DEVICE_PAGE && physical < MemoryManagement.ELSEWHERE;
  }

  private void noteDeviceWrite() {
    deviceWrites++;
    attention.raise(Attention.STATUS);
  }

  private Trap noAnswer(int address) {
    lastUnanswered = address;
    return new Trap(Trap.BUS_ERROR);
  }
}
