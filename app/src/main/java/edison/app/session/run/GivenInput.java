package edison.app.session.run;

import edison.vm.device.Terminal;

/** A terminal whose keys are all known beforehand; its output goes to another one. */
public final class GivenInput implements Terminal {
  private final String keys;
  private final Terminal screen;
  private int taken;

  GivenInput(String keys, Terminal screen) {
    this.keys = keys;
    this.screen = screen;
  }

  /** The keys have a character for each byte, and the output is thrown away. */
  public static Terminal of(String keys) {
    return new GivenInput(keys, null);
  }

  @Override
  public boolean hasKey() {
    return taken < keys.length();
  }

  @Override
  public int takeKey() {
    return keys.charAt(taken++) & 0xFF;
  }

  @Override
  public boolean isExhausted() {
    return !hasKey();
  }

  @Override
  public void display(int character) {
    if (screen != null) {
      screen.display(character);
    }
  }
}
