package edison.app.session.debug;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.session.program.Executable;
import edison.app.session.run.GivenInput;
import edison.app.session.run.Scheduling;
import edison.compiler.registry.Languages;
import edison.compiler.source.SourceText;
import edison.disks.SampleDisks;
import edison.vm.debug.Debugger;
import edison.vm.debug.Goal;
import edison.vm.debug.WaitGraph;
import edison.vm.device.Peripherals;
import edison.vm.device.Printer;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MonitorHolderTest {
  static Stream<Scheduling> schedules() {
    return Stream.of(Scheduling.PLAIN, new Scheduling.Seeded(1), new Scheduling.Seeded(2));
  }

  @ParameterizedTest
  @MethodSource("schedules")
  void aProcessThatHasContinuedAnotherHoldsTheMonitorNoLonger(Scheduling scheduling)
      throws Exception {
    String name = "buffer.cpas";
    Executable program =
        Executable.of(Languages.compile(SourceText.of(name, SampleDisks.exampleText(name))));
    Peripherals peripherals = new Peripherals(GivenInput.of(""), Printer.NONE);
    Debugger debugger = Debugging.of(program, scheduling, peripherals).debugger();
    Set<Long> holders = new HashSet<>();

    for (int step = 0; step < 400; step++) {
      debugger.aim(Goal.of(Goal.Kind.INTO));
      debugger.run(10_000);
      holders.add(
          debugger.view().waits().edges().stream()
              .filter(edge -> edge.relation() == WaitGraph.Relation.HELD_BY)
              .count());
    }

    assertThat(holders).containsExactlyInAnyOrder(0L, 1L);
  }
}
