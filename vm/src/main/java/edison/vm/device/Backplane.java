package edison.vm.device;

/**
 * What every controller of one machine is wired to.
 *
 * @param storeBytes how much of the store a transfer can reach
 */
record Backplane(
    Peripherals peripherals,
    IoPage.Store store,
    int storeBytes,
    EventQueue events,
    Activity activity) {

  /** The word at a physical address, or {@link IoPage#NO_ANSWER}. */
  int word(int address) {
    return address < storeBytes ? store.word(address) : IoPage.NO_ANSWER;
  }

  /** Replaces a word; false where there is no store. */
  boolean setWord(int address, int word) {
    return address < storeBytes && store.setWord(address, word);
  }

  boolean setByte(int address, int value) {
    return setWord(address & ~1, Device.withByte(word(address & ~1), address, value));
  }
}
