package edison.app.session.run;

import edison.vm.device.Terminal;
import java.util.OptionalInt;

/** Fits a person's terminal, which is set up for Edison, to another system. */
final class Teletype implements Terminal {
  private static final int BELL = 7;
  private static final int RUB_OUT = 0177;

  private final Terminal terminal;
  private final boolean isForSolo;
  private OptionalInt held = OptionalInt.empty();

  /** Solo takes only capitals, and sends a bell before each line that it reads. */
  Teletype(Terminal terminal, boolean isForSolo) {
    this.terminal = terminal;
    this.isForSolo = isForSolo;
  }

  @Override
  public boolean hasKey() {
    return held.isPresent() || terminal.hasKey();
  }

  /** The Backspace key comes as BS and DEL, of which other systems want only the second. */
  @Override
  public int takeKey() {
    int key = next();
    if (key == '\b' && terminal.hasKey()) {
      held = OptionalInt.of(terminal.takeKey());
      return held.getAsInt() == RUB_OUT ? next() : key;
    }
    return isForSolo && key >= 'a' && key <= 'z' ? Character.toUpperCase(key) : key;
  }

  @Override
  public void display(int character) {
    if (character != BELL || !isForSolo) {
      terminal.display(character);
    }
  }

  private int next() {
    int key = held.orElseGet(terminal::takeKey);
    held = OptionalInt.empty();
    return key;
  }
}
