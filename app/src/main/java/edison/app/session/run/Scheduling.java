package edison.app.session.run;

import edison.vm.Machine;
import edison.vm.code.InvalidCodeException;
import edison.vm.core.Launch;
import edison.vm.core.RegisterCore;
import edison.vm.core.register.Style;
import edison.vm.debug.Debugger;
import edison.vm.debug.StepView;
import edison.vm.device.Peripherals;
import edison.vm.stepping.Chooser;
import edison.vm.stepping.Grain;
import edison.vm.stepping.Schedule;
import edison.vm.stepping.ScheduledMachine;
import edison.vm.stepping.Stepper;
import edison.vm.symbols.SourceMap;
import java.util.Optional;
import java.util.function.Consumer;

/** How the register core chooses among processes. */
public sealed interface Scheduling {
  /** The order of 1982, without its polling. */
  Scheduling PLAIN = new InTurn(Style.FAST);

  /** The order of 1982, with every guard tried again on every turn. */
  Scheduling POLLED = new InTurn(Style.POLLED);

  /** The same order, for a machine that is stepped. */
  Chooser chooser();

  /** A machine whose processes move only when they are told to. */
  Stepper stepper(Launch launch, SourceMap source, Peripherals peripherals)
      throws InvalidCodeException;

  Machine load(Launch launch, SourceMap source, Peripherals peripherals)
      throws InvalidCodeException;

  /** A process runs until it must wait, and then the next one does. */
  record InTurn(Style style) implements Scheduling {
    @Override
    public Chooser chooser() {
      return new Chooser.InTurn();
    }

    @Override
    public Machine load(Launch launch, SourceMap source, Peripherals peripherals)
        throws InvalidCodeException {
      return RegisterCore.load(launch, style, peripherals);
    }

    @Override
    public Stepper stepper(Launch launch, SourceMap source, Peripherals peripherals)
        throws InvalidCodeException {
      return Stepper.load(launch, source, Grain.VALUE, peripherals);
    }
  }

  /** At random, and the same for the same seed. */
  record Seeded(long seed) implements Scheduling {
    @Override
    public Chooser chooser() {
      return new Chooser.Seeded(seed);
    }

    @Override
    public Machine load(Launch launch, SourceMap source, Peripherals peripherals)
        throws InvalidCodeException {
      return new ScheduledMachine(stepper(launch, source, peripherals), chooser());
    }

    @Override
    public Stepper stepper(Launch launch, SourceMap source, Peripherals peripherals)
        throws InvalidCodeException {
      return Stepper.load(launch, source, Grain.VALUE, peripherals);
    }
  }

  /**
   * As a schedule says, and with its input in place of the keyboard.
   *
   * @param listener hears of every step in which something happens
   */
  record Replayed(Schedule schedule, Optional<Consumer<StepView>> listener) implements Scheduling {
    public Replayed(Schedule schedule) {
      this(schedule, Optional.empty());
    }

    @Override
    public Chooser chooser() {
      return new Chooser.Replay(schedule);
    }

    @Override
    public Machine load(Launch launch, SourceMap source, Peripherals peripherals)
        throws InvalidCodeException {
      if (listener.isEmpty()) {
        return new ScheduledMachine(stepper(launch, source, peripherals), chooser());
      }
      Debugger debugger = new Debugger(stepper(launch, source, peripherals), chooser());
      debugger.listen(listener.get());
      return debugger;
    }

    @Override
    public Stepper stepper(Launch launch, SourceMap source, Peripherals peripherals)
        throws InvalidCodeException {
      peripherals.plug(new GivenInput(schedule.input(), peripherals.terminal()));
      return Stepper.load(launch, source, schedule.grain(), peripherals);
    }
  }
}
