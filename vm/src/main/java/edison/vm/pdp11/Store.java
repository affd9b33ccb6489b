package edison.vm.pdp11;

import edison.vm.device.IoPage;

/** The words of the store, by their physical addresses. */
final class Store implements IoPage.Store {
  private final char[] words;

  Store(int bytes) {
    words = new char[bytes / 2];
  }

  /** The words themselves, for the processor. */
  char[] words() {
    return words;
  }

  @Override
  public int word(int address) {
    return address >> 1 < words.length ? words[address >> 1] : IoPage.NO_ANSWER;
  }

  @Override
  public boolean setWord(int address, int word) {
    if (address >> 1 >= words.length) {
      return false;
    }
    words[address >> 1] = (char) word;
    return true;
  }
}
