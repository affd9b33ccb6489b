package edison.app.run;

import edison.vm.Machine;
import edison.vm.code.InvalidCodeException;
import edison.vm.core.SystemCore;
import edison.vm.device.Peripherals;
import edison.vm.register.Style;

/** The processors that can run a program. */
public enum Engine {
  CORE;

  /** A machine that runs one program, and stops when that ends or fails. */
  public Machine load(Executable program, Scheduling scheduling, Peripherals peripherals)
      throws InvalidCodeException {
    return scheduling.load(program.launch(), peripherals);
  }

  /** A machine that starts the system in drive 0, and starts it again after every failure. */
  public Machine boot(Peripherals peripherals) {
    return new SystemCore(Style.FAST, peripherals);
  }
}
