package edison.app.run;

import edison.vm.Machine;
import edison.vm.Stop;
import java.util.List;
import java.util.OptionalInt;

/** A machine that runs the {@link Runner}, and leaves it out of what it reports. */
record ServedMachine(Machine machine, Runner runner) implements Machine {
  @Override
  public Stop run(long steps) {
    return runner.explain(machine.run(steps), machine);
  }

  @Override
  public long steps() {
    return machine.steps();
  }

  @Override
  public OptionalInt examine(int address) {
    return machine.examine(address);
  }

  @Override
  public boolean deposit(int address, int word) {
    return machine.deposit(address, word);
  }

  @Override
  public List<Register> registers() {
    return machine.registers();
  }

  @Override
  public List<Line> upcoming(int count) {
    return machine.upcoming(count);
  }

  @Override
  public Bus bus() {
    return machine.bus();
  }

  @Override
  public boolean start(int address) {
    return machine.start(address);
  }
}
