package edison.panel.machine;

import edison.panel.machine.Switches.AddressSelect;
import edison.panel.machine.Switches.DataSelect;
import java.util.function.Consumer;

/** The operator's hands on the console. Any thread may use it; each move is made between slices. */
public final class Console {
  private final Consumer<Consumer<ConsoleLogic>> moves;

  Console(Consumer<Consumer<ConsoleLogic>> moves) {
    this.moves = moves;
  }

  /** Sets switches 21 to 0 all at once. */
  public void setRegister(int bits) {
    moves.accept(logic -> logic.setRegister(bits));
  }

  public void toggle(int bit) {
    moves.accept(logic -> logic.setRegister(logic.register() ^ (1 << bit)));
  }

  /** Moves the switches one octal digit to the left, and sets the last three to a new digit. */
  public void shiftIn(int octalDigit) {
    moves.accept(logic -> logic.setRegister((logic.register() << 3) | octalDigit));
  }

  /** Moves the switches one octal digit to the right. */
  public void shiftOut() {
    moves.accept(logic -> logic.setRegister(logic.register() >> 3));
  }

  /** Holds a switch that springs back, or moves one that does not to its other position. */
  public void press(Control control) {
    moves.accept(logic -> logic.press(control));
  }

  public void release(Control control) {
    moves.accept(logic -> logic.release(control));
  }

  /** Presses a switch and lets go of it. */
  public void operate(Control control) {
    press(control);
    release(control);
  }

  public void turn(Switches.Key position) {
    moves.accept(logic -> logic.turn(position));
  }

  public void turn(AddressSelect position) {
    moves.accept(logic -> logic.turn(position));
  }

  public void turn(DataSelect position) {
    moves.accept(logic -> logic.turn(position));
  }
}
