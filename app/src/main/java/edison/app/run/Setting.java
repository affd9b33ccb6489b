package edison.app.run;

import edison.vm.Machine;
import edison.vm.Stop;
import edison.vm.code.InvalidCodeException;
import edison.vm.core.Launch;
import edison.vm.device.Peripherals;
import java.util.Optional;

/** What a machine starts in order to run a program: the program itself, or the runner. */
record Setting(Launch launch, Optional<Runner> runner) {
  static Setting of(Executable program, Peripherals peripherals) throws InvalidCodeException {
    if (!program.binding().needsSystem()) {
      return new Setting(program.launch(), Optional.empty());
    }
    Runner runner = new Runner(program, peripherals);
    return new Setting(runner.launch(), Optional.of(runner));
  }

  Machine around(Machine machine) {
    return runner.isPresent() ? new ServedMachine(machine, runner.get()) : machine;
  }

  Stop explain(Stop stop, Machine machine) {
    return runner.isPresent() ? runner.get().explain(stop, machine) : stop;
  }
}
