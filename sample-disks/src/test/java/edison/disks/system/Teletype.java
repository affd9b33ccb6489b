package edison.disks.system;

import edison.vm.device.Terminal;

/** A terminal whose keys have all been typed beforehand, and which keeps what it is sent. */
final class Teletype implements Terminal {
  private final String keys;
  private final StringBuilder shown = new StringBuilder();
  private int taken;

  Teletype(String keys) {
    this.keys = keys;
  }

  String shown() {
    return shown.toString();
  }

  @Override
  public boolean hasKey() {
    return taken < keys.length();
  }

  @Override
  public int takeKey() {
    return keys.charAt(taken++);
  }

  @Override
  public void display(int character) {
    shown.append((char) character);
  }
}
