package edison.app.run;

import edison.vm.CodePosition;
import edison.vm.Machine;
import edison.vm.MachineDecorator;
import edison.vm.Stop;
import java.util.List;

/** A machine that runs the {@link Runner}, and leaves it out of what it reports. */
final class ServedMachine extends MachineDecorator {
  private final Machine machine;
  private final Runner runner;

  ServedMachine(Machine machine, Runner runner) {
    super(machine);
    this.machine = machine;
    this.runner = runner;
  }

  @Override
  public Stop run(long steps) {
    return runner.explain(machine.run(steps), machine);
  }

  @Override
  public List<CodePosition> trace() {
    return runner.shown(machine.trace());
  }

  @Override
  public boolean start(int address) {
    return machine.start(address);
  }
}
