package edison.app.session.debug;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.session.run.GivenInput;
import edison.vm.Machine;
import edison.vm.Stop;
import edison.vm.device.Peripherals;
import edison.vm.device.Printer;
import edison.vm.pdp11.Pdp11;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShortSlicesTest {
  private static final int BRANCH_TO_ITSELF = 0777;

  @ParameterizedTest
  @CsvSource({"1, 500", "100000, 20", "9000000, 1"})
  void theDearerTheStepsTheFewerMakeASlice(long nanosOfAStep, long steps) {
    Machine machine = new Pdp11(new Peripherals(GivenInput.of(""), Printer.NONE));
    machine.deposit(0, BRANCH_TO_ITSELF);

    Stop stop = new ShortSlices(machine, () -> machine.steps() * nanosOfAStep).run(500);

    assertThat(stop).isEqualTo(Stop.SLICE_USED);
    assertThat(machine.steps()).isEqualTo(steps);
  }
}
