package edison.panel.machine;

import edison.vm.Machine;
import edison.vm.Stop;
import java.util.List;
import java.util.OptionalInt;

/** What the console is wired to before a machine is loaded: nothing answers and nothing runs. */
enum NoMachine implements Machine {
  INSTANCE;

  @Override
  public Stop run(long steps) {
    return new Stop.Halted("no machine is loaded");
  }

  @Override
  public long steps() {
    return 0;
  }

  @Override
  public OptionalInt examine(int address) {
    return OptionalInt.empty();
  }

  @Override
  public boolean deposit(int address, int word) {
    return false;
  }

  @Override
  public List<Register> registers() {
    return List.of();
  }

  @Override
  public List<Line> upcoming(int count) {
    return List.of();
  }

  @Override
  public Bus bus() {
    return new Bus(0, 0);
  }

  @Override
  public boolean start(int address) {
    return false;
  }
}
