package edison.vm.device;

/** Edison's printer, on a second serial line to whose receiver nothing is connected. */
final class SerialPrinter extends Transmitter {
  private static final int RECEIVER_STATUS = 0176500;
  private static final int VECTOR = 0304;

  SerialPrinter(Backplane backplane) {
    super(backplane, RECEIVER_STATUS, IoPage.PRINTER_DATA, VECTOR);
  }

  @Override
  void send(int character) {
    backplane.peripherals().printer().print(character);
  }
}
