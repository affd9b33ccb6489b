package edison.vm.device;

/** The host's end of the console line. It is called on the machine's thread and must not block. */
public interface Terminal {
  /** Whether {@link #takeKey} has something to give. */
  boolean hasKey();

  /** Removes the next key, 0 to 255; called only after {@link #hasKey} said yes. */
  int takeKey();

  /** Shows a character, 0 to 255, untranslated. */
  void display(int character);

  /** Whether a person types the keys. If not, waiting for one holds nothing up for long. */
  default boolean isLive() {
    return true;
  }

  /** Whether no key will ever come, so that waiting for one is a fault of the program. */
  default boolean isExhausted() {
    return false;
  }
}
