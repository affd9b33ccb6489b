package edison.vm.device;

/** One address, at which a program reads the panel's switches and writes its display register. */
final class SwitchRegister implements Device {
  private final Peripherals peripherals;
  private final Activity activity;

  SwitchRegister(Backplane backplane) {
    peripherals = backplane.peripherals();
    activity = backplane.activity();
  }

  @Override
  public boolean answers(int register) {
    return register == IoPage.SWITCH_REGISTER;
  }

  @Override
  public int peek(int register) {
    return peripherals.switches();
  }

  @Override
  public int read(int register) {
    activity.noteSwitchPoll();
    return peek(register);
  }

  @Override
  public void write(int register, int word) {
    if (word != peripherals.displayRegister()) {
      activity.noteChange();
    }
    peripherals.setDisplayRegister(word);
  }

  @Override
  public void writeByte(int address, int value) {
    write(address & ~1, Device.withByte(peripherals.displayRegister(), address, value));
  }

  @Override
  public void reset() {}
}
