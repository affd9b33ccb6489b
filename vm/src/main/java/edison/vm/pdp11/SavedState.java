package edison.vm.pdp11;

import edison.vm.device.IoPage;
import java.util.Arrays;

/** The processor's registers and the store at one moment, to be compared with a later one. */
final class SavedState {
  private final char[] registers;
  private final StatusWord status;
  private final char[] store;
  private final MemoryManagement map;
  private final char[] savedRegisters = new char[Operands.REGISTERS];
  private int savedStatus;
  private char[] savedStore = {};
  private int savedWords;

  /** A word that differed, such as a loop's counter, is likely to differ again. */
  private int lastDifference;

  SavedState(char[] registers, StatusWord status, Store store, MemoryManagement map) {
    this.registers = registers;
    this.status = status;
    this.store = store.words();
    this.map = map;
  }

  /** Saves the registers, and forgets the store. */
  void saveRegisters() {
    System.arraycopy(registers, 0, savedRegisters, 0, registers.length);
    savedStatus = status.word();
    savedWords = 0;
  }

  /** Saves as much of the store as the program can change without a device. */
  void saveStore() {
    savedWords = map.isOn() ? store.length : IoPage.START / 2;
    if (savedStore.length < savedWords) {
      savedStore = new char[savedWords];
    }
    System.arraycopy(store, 0, savedStore, 0, savedWords);
    lastDifference = Math.min(lastDifference, savedWords - 1);
  }

  boolean hasStore() {
    return savedWords > 0;
  }

  boolean registersMatch() {
    return Arrays.equals(registers, savedRegisters) && savedStatus == status.word();
  }

  boolean storeMatches() {
    if (!hasStore() || store[lastDifference] != savedStore[lastDifference]) {
      return false;
    }
    int difference = Arrays.mismatch(store, 0, savedWords, savedStore, 0, savedWords);
    lastDifference = Math.max(difference, 0);
    return difference < 0;
  }
}
