package edison.panel.front;

import edison.panel.machine.Console;
import edison.panel.machine.Control;
import edison.panel.machine.MachineThread;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Works the panel from the keyboard: digits, a letter for each control, and arrows with Space. */
final class Keyboard extends KeyAdapter {
  private final MachineThread machine;
  private final Runnable selectionMoved;
  private final List<Part> parts = Part.all();
  private final Map<Integer, Part> held = new HashMap<>();
  private Optional<Part> selected = Optional.empty();
  private boolean inNumber;

  Keyboard(MachineThread machine, Runnable selectionMoved) {
    this.machine = machine;
    this.selectionMoved = selectionMoved;
  }

  static char letterOf(Control control) {
    return switch (control) {
      case LAMP_TEST -> 'T';
      case LOAD_ADDRESS -> 'L';
      case EXAMINE -> 'E';
      case DEPOSIT -> 'D';
      case CONTINUE -> 'C';
      case HALT -> 'H';
      case BUS_CYCLE -> 'B';
      case START -> 'S';
    };
  }

  /** The part that Space works; there is none until an arrow key has been pressed. */
  Optional<Part> selected() {
    return selected;
  }

  /** Lets go of everything, as when the focus leaves; the next digit starts a new number. */
  void letGo() {
    held.values().forEach(part -> part.release(machine.console()));
    held.clear();
    inNumber = false;
  }

  @Override
  public void keyTyped(KeyEvent event) {
    char digit = event.getKeyChar();
    if (digit >= '0' && digit <= '7' && !isShortcut(event)) {
      if (!inNumber) {
        machine.console().setRegister(0);
      }
      inNumber = true;
      machine.console().shiftIn(digit - '0');
    }
  }

  @Override
  public void keyPressed(KeyEvent event) {
    if (!isShortcut(event) && obey(event.getKeyCode())) {
      event.consume();
    }
  }

  @Override
  public void keyReleased(KeyEvent event) {
    Part part = held.remove(event.getKeyCode());
    if (part != null) {
      part.release(machine.console());
    }
  }

  private boolean obey(int key) {
    Console console = machine.console();
    switch (key) {
      case KeyEvent.VK_LEFT -> moveSelection(-1);
      case KeyEvent.VK_RIGHT -> moveSelection(1);
      case KeyEvent.VK_UP -> turnSelected(1);
      case KeyEvent.VK_DOWN -> turnSelected(-1);
      case KeyEvent.VK_SPACE, KeyEvent.VK_ENTER -> selected.ifPresent(part -> hold(key, part));
      case KeyEvent.VK_BACK_SPACE -> console.shiftOut();
      case KeyEvent.VK_DELETE -> console.setRegister(0);
      default -> {
        Optional<Control> control =
            Stream.of(Control.values()).filter(each -> letterOf(each) == key).findFirst();
        control.ifPresent(found -> hold(key, new Part.ControlSwitch(found)));
        return control.isPresent();
      }
    }
    return true;
  }

  /** A key that repeats because it is held must not deposit all over the store. */
  private void hold(int key, Part part) {
    inNumber = false;
    if (held.putIfAbsent(key, part) == null) {
      part.press(machine.console(), machine.snapshot().switches());
    }
  }

  private void moveSelection(int step) {
    int next = selected.map(part -> parts.indexOf(part) + step).orElse(0);
    selected = Optional.of(parts.get(Math.floorMod(next, parts.size())));
    selectionMoved.run();
  }

  private void turnSelected(int clicks) {
    if (selected.isPresent() && selected.get() instanceof Dial dial) {
      dial.turnBy(machine.console(), machine.snapshot().switches(), clicks);
    }
  }

  private static boolean isShortcut(KeyEvent event) {
    return event.isControlDown() || event.isMetaDown() || event.isAltDown();
  }
}
