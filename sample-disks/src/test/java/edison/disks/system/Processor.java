package edison.disks.system;

import edison.vm.Machine;
import edison.vm.core.SystemCore;
import edison.vm.core.register.Style;
import edison.vm.device.Peripherals;
import edison.vm.pdp11.Pdp11;

enum Processor {
  CORE,
  PDP11;

  Machine boot(Peripherals peripherals) {
    return switch (this) {
      case CORE -> new SystemCore(Style.FAST, peripherals);
      case PDP11 -> Pdp11.boot(peripherals);
    };
  }
}
