package edison.vm.pdp11;

import static org.assertj.core.api.Assertions.assertThat;

import edison.vm.Stop;
import edison.vm.device.Peripherals;
import edison.vm.device.Terminal;
import java.util.ArrayDeque;
import java.util.Deque;

/** A machine with a terminal at the test's command. Programs start at 1000, the stack below. */
final class Rig implements Terminal {
  static final int ORIGIN = 01000;
  static final int SP = 6;

  final Deque<Character> keys = new ArrayDeque<>();
  final StringBuilder screen = new StringBuilder();
  final StringBuilder paper = new StringBuilder();
  final Peripherals peripherals = new Peripherals(this, code -> paper.append((char) code));
  final Pdp11 machine = new Pdp11(peripherals);

  boolean live = true;

  Rig(int... program) {
    place(ORIGIN, program);
    machine.start(ORIGIN);
    setRegister(SP, ORIGIN);
  }

  void place(int address, int... words) {
    for (int index = 0; index < words.length; index++) {
      machine.deposit(address + 2 * index, words[index]);
    }
  }

  void type(String text) {
    text.chars().forEach(key -> keys.add((char) key));
  }

  /** Runs until the machine stops, waits for a key, or has been quiet for two seconds. */
  Stop runUntilQuiet() {
    Stop stop = Stop.SLICE_USED;
    for (int slice = 0; stop instanceof Stop.SliceUsed && machine.quietSeconds() < 2; slice++) {
      assertThat(slice).isLessThan(200);
      stop = machine.run(1_000_000);
    }
    return stop;
  }

  void setRegister(int number, int word) {
    machine.deposit(Pdp11.FIRST_REGISTER_ADDRESS + number, word);
  }

  int word(int address) {
    return machine.examine(address).orElseThrow();
  }

  @Override
  public boolean hasKey() {
    return !keys.isEmpty();
  }

  @Override
  public boolean isLive() {
    return live;
  }

  @Override
  public int takeKey() {
    return keys.pop();
  }

  @Override
  public void display(int character) {
    screen.append((char) character);
  }
}
