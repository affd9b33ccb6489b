package edison.app.session.debug;

import edison.app.session.program.Executable;
import edison.app.session.run.Scheduling;
import edison.app.session.run.Services;
import edison.vm.Machine;
import edison.vm.code.InvalidCodeException;
import edison.vm.debug.Debugger;
import edison.vm.device.Peripherals;

/**
 * A program under the debugger.
 *
 * @param machine runs the debugger, and words its stops as a plain run does
 */
public record Debugging(Debugger debugger, Machine machine) {
  public static Debugging of(Executable program, Scheduling scheduling, Peripherals peripherals)
      throws InvalidCodeException {
    Services services = new Services(program, peripherals);
    Debugger debugger =
        new Debugger(
            scheduling.stepper(services.launch(), program.sourceMap(), peripherals),
            scheduling.chooser());
    return new Debugging(debugger, services.around(debugger));
  }
}
