package edison.vm.device;

/** The transmitter of the console's line. */
final class Screen extends Transmitter {
  private static final int VECTOR = 064;

  Screen(Backplane backplane) {
    super(backplane, IoPage.SCREEN_STATUS, IoPage.SCREEN_DATA, VECTOR);
  }

  @Override
  void send(int character) {
    Peripherals peripherals = backplane.peripherals();
    boolean hasParity = peripherals.lineDiscipline() == LineDiscipline.PACED;
    peripherals.terminal().display(hasParity ? character & 0177 : character);
  }
}
