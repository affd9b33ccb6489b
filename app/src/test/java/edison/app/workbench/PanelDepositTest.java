package edison.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.session.program.Executable;
import edison.app.session.run.Engine;
import edison.app.session.run.Scheduling;
import edison.compiler.registry.Languages;
import edison.compiler.source.SourceText;
import edison.panel.machine.Console;
import edison.panel.machine.Control;
import edison.panel.machine.MachineThread;
import edison.panel.machine.Processor;
import edison.panel.machine.RunState;
import edison.vm.Machine;
import edison.vm.device.Peripherals;
import org.junit.jupiter.api.Test;

class PanelDepositTest {
  /** Shows on the lamps where its flag lies. The reader keeps the wait from being a deadlock. */
  private static final String WAITER =
      """
      proc main(proc read(var c: char); proc write(c: char))
      var flag: int; key: char
      begin flag := 0; place(#177570, addr(flag));
        cobegin 1 do when flag <> 0 do write(char(flag)) end
        also 2 do when sense(#177560, #200) do read(key) end
        end
      end
      """;

  @Test
  void onTheCoreADepositWakesAProcessThatWaitsInAWhen() throws Exception {
    Executable program = Executable.of(Languages.compile(SourceText.of("waiter", WAITER)));
    try (MachineThread machine = new MachineThread()) {
      Peripherals devices = machine.newPeripherals();
      machine.start(Engine.CORE.load(program, Scheduling.PLAIN, devices), devices, Processor.CORE);
      EventThread.eventually(() -> assertThat(machine.state()).isEqualTo(RunState.WAITING_FOR_KEY));

      Console console = machine.console();
      console.setRegister(machine.snapshot().lamps().data().number());
      console.operate(Control.HALT);
      console.operate(Control.LOAD_ADDRESS);
      console.setRegister('!');
      console.operate(Control.DEPOSIT);
      console.operate(Control.HALT);
      console.operate(Control.CONTINUE);

      EventThread.eventually(() -> assertThat(machine.terminal().screen().text()).isEqualTo("!"));
      assertThat(machine.snapshot().registers())
          .extracting(Machine.Register::name)
          .contains("process");
    }
  }
}
