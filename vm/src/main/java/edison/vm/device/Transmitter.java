package edison.vm.device;

/** The sending half of a DL11 serial line. The host has a character at once, so HALT loses none. */
abstract class Transmitter extends Controller {
  private static final int PRIORITY = 4;

  private final int statusRegister;
  private final int dataRegister;

  /** The line's last two registers are the transmitter's; any before them read as 0. */
  Transmitter(Backplane backplane, int firstRegister, int dataRegister, int vector) {
    super(backplane, firstRegister, dataRegister, vector, PRIORITY);
    this.statusRegister = dataRegister - 2;
    this.dataRegister = dataRegister;
  }

  /** Gives the host a character, 0 to 255. */
  abstract void send(int character);

  @Override
  public final int peek(int register) {
    return register == statusRegister ? (isBusy() ? 0 : IoPage.READY) | enableBit() : 0;
  }

  @Override
  public final int read(int register) {
    hurry();
    return peek(register);
  }

  @Override
  public final void write(int register, int word) {
    if (register == statusRegister) {
      setEnable(word, !isBusy());
    } else if (register == dataRegister) {
      send(word & 0xFF);
      backplane.activity().noteTransfer();
      withdraw();
      beginWork(USUAL_DELAY);
    }
  }

  @Override
  public final void writeByte(int address, int value) {
    if ((address & 1) == 0) {
      write(address, value);
    }
  }
}
