package edison.app.run;

import edison.vm.Machine;
import edison.vm.code.InvalidCodeException;
import edison.vm.core.Launch;
import edison.vm.core.RegisterCore;
import edison.vm.device.Peripherals;
import edison.vm.register.Style;

/** How the register core chooses among processes. */
public sealed interface Scheduling {
  /** The order of 1982, without its polling. */
  Scheduling PLAIN = new InTurn(Style.FAST);

  /** The order of 1982, with every guard tried again on every turn. */
  Scheduling POLLED = new InTurn(Style.POLLED);

  Machine load(Launch launch, Peripherals peripherals) throws InvalidCodeException;

  /** A process runs until it must wait, and then the next one does. */
  record InTurn(Style style) implements Scheduling {
    @Override
    public Machine load(Launch launch, Peripherals peripherals) throws InvalidCodeException {
      return RegisterCore.load(launch, style, peripherals);
    }
  }
}
