package edison.vm.device;

/**
 * The LP11. It takes the characters of a line as fast as they come, and is busy while it prints
 * them. Solo's driver has no count: it sends until it finds the printer busy.
 */
final class LinePrinter extends Controller {
  private static final int STATUS = 0177514;
  private static final int DATA = 0177516;
  private static final int VECTOR = 0200;
  private static final int PRIORITY = 4;
  private static final int COLUMNS = 132;

  private int column;

  LinePrinter(Backplane backplane) {
    super(backplane, STATUS, DATA, VECTOR, PRIORITY);
  }

  @Override
  public int peek(int register) {
    return register == STATUS ? (isBusy() ? 0 : IoPage.READY) | enableBit() : 0;
  }

  @Override
  public void write(int register, int word) {
    if (register == STATUS) {
      setEnable(word, !isBusy());
    } else {
      print(word & 0177);
    }
  }

  @Override
  public void writeByte(int address, int value) {
    if ((address & 1) == 0) {
      write(address, value);
    }
  }

  @Override
  public void reset() {
    super.reset();
    column = 0;
  }

  private void print(int character) {
    backplane.peripherals().printer().print(character);
    backplane.activity().noteTransfer();
    if (character == '\n' || character == '\f' || character == '\r' || ++column == COLUMNS) {
      column = 0;
      withdraw();
      beginWork(USUAL_DELAY);
    } else if (!isBusy()) {
      request();
    }
  }
}
