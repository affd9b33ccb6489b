package edison.app.session.run;

import edison.app.session.program.Executable;
import edison.disks.SampleDisks;
import edison.vm.Machine;
import edison.vm.code.Architecture;
import edison.vm.code.InvalidCodeException;
import edison.vm.core.Launch;
import edison.vm.core.SystemCore;
import edison.vm.core.register.Style;
import edison.vm.device.Peripherals;
import edison.vm.pdp11.Pdp11;
import edison.vm.supervisor.SupervisedRun;

/** The processors that can run a program. */
public enum Engine {
  CORE,
  PDP11;

  /** A machine that runs one program, and stops when that ends or fails. */
  public Machine load(Executable program, Scheduling scheduling, Peripherals peripherals)
      throws InvalidCodeException {
    Services services = new Services(program, peripherals);
    return services.around(
        switch (this) {
          case CORE -> scheduling.load(services.launch(), program.sourceMap(), peripherals);
          case PDP11 -> underKernel(services.launch(), scheduling, peripherals);
        });
  }

  /** A machine that starts the system in drive 0, and starts it again after every failure. */
  public Machine boot(Peripherals peripherals) {
    return switch (this) {
      case CORE -> new SystemCore(Style.FAST, peripherals);
      case PDP11 -> Pdp11.boot(peripherals);
    };
  }

  private static Machine underKernel(Launch launch, Scheduling scheduling, Peripherals peripherals)
      throws InvalidCodeException {
    if (!launch.architecture().equals(Architecture.PDP11)) {
      throw new InvalidCodeException(
          "its language needs more than a PDP-11 has, so it runs only on the core");
    }
    if (!(scheduling instanceof Scheduling.InTurn)) {
      throw new InvalidCodeException(
          "the PDP-11's kernel gives processes their turns in one fixed order;"
              + " only the core can follow a seed or a schedule");
    }
    var program = new SupervisedRun.Program(launch.name(), launch.code(), launch.arguments());
    return SupervisedRun.load(SampleDisks.kernel(), program, peripherals);
  }
}
