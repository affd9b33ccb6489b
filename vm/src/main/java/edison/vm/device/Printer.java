package edison.vm.device;

/** The host's end of the printer line. */
@FunctionalInterface
public interface Printer {
  /** A printer that is switched on and has no paper. */
  Printer NONE =
      new Printer() {
        @Override
        public void print(int character) {}
      };

  /** Prints a character, 0 to 255, untranslated. */
  void print(int character);
}
