package edison.vm.core.memory;

import edison.vm.device.IoPage;
import edison.vm.device.Peripherals;

/** The store and the device registers by their unsigned addresses, with unsigned words. */
public final class AddressSpace implements IoPage.Store {
  private final Store store;
  private final IoPage devices;

  AddressSpace(Store store, Peripherals peripherals) {
    this.store = store;
    this.devices = new IoPage(peripherals, this);
  }

  public boolean isStore(int address) {
    return address >>> 1 < store.words.length;
  }

  /** Reads without side effects; {@link IoPage#NO_ANSWER} where there is nothing. */
  public int peek(int address) {
    return isStore(address) ? word(address) : devices.peek(address);
  }

  public int read(int address) {
    return isStore(address) ? word(address) : devices.read(address);
  }

  public boolean write(int address, int word) {
    return setWord(address, word) || devices.write(address, word);
  }

  public void reset() {
    devices.reset();
  }

  @Override
  public int word(int address) {
    return isStore(address)
        ? store.words[address >>> 1] & store.architecture.addressMask()
        : IoPage.NO_ANSWER;
  }

  @Override
  public boolean setWord(int address, int word) {
    if (!isStore(address)) {
      return false;
    }
    store.write(store.words, address >>> 1, store.architecture.word(word));
    return true;
  }
}
