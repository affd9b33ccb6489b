package edison.app.concurrentpascal;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.ScriptedTerminal;
import edison.app.session.debug.Debugging;
import edison.app.session.program.Executable;
import edison.app.session.run.Scheduling;
import edison.compiler.registry.Languages;
import edison.compiler.source.SourceText;
import edison.disks.prefix.BindingException;
import edison.vm.Stop;
import edison.vm.code.InvalidCodeException;
import edison.vm.debug.Debugger;
import edison.vm.debug.Goal;
import edison.vm.device.Peripherals;
import edison.vm.device.Printer;
import edison.vm.inspect.Value;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DebuggingTest {
  private static final String TEXT =
      """
      type cell = monitor(limit: integer);
          var held: real; seen: set of 0..9; reader: queue;
          procedure entry take(var x: real);
          begin
            delay(reader);
            x:= held
          end;
          procedure entry give(n: integer);
          begin
            held:= conv(n) / 2.0; seen:= (.n.);
            wait;
            continue(reader)
          end;
        begin end;
        taker = process(c: cell); var got: real; begin c.take(got) end;
        giver = process(c: cell; n: integer); begin wait; c.give(n) end;
      var c: cell; t: taker; first, second: giver;
      begin init c(4), t(c), first(c, 3), second(c, 5) end.
      """;

  private Debugging debugging;
  private Debugger debugger;

  @BeforeEach
  void runToTheContinue() throws BindingException, InvalidCodeException {
    Executable program = Executable.of(Languages.compile(SourceText.of("cell.cpas", TEXT)));
    debugging =
        Debugging.of(
            program, Scheduling.PLAIN, new Peripherals(new ScriptedTerminal(""), Printer.NONE));
    debugger = debugging.debugger();
    runTo(12);
  }

  private void runTo(int line) {
    debugger.setBreakpoints(Set.of(line));
    debugger.aim(Goal.GO_ON);
    Stop stop;
    do {
      stop = debugging.machine().run(10_000);
    } while (stop instanceof Stop.SliceUsed);
    assertThat(stop).isEqualTo(Stop.PAUSED);
  }

  @Test
  void theProcessTableSaysWhatEachWaitsFor() {
    assertThat(debugger.view().processes())
        .map(process -> process.line() + " " + process.awaited().orElse("runs"))
        .containsExactly(
            "18 the processes that it has started",
            "5 a continue of c.reader",
            "12 runs",
            "8 entry to c");
  }

  @Test
  void anEntryShowsItsMonitorAndItsParameters() {
    List<Value> variables = variablesOf(2);
    assertThat(variables).map(Value::name).containsExactly("this monitor", "n");
    assertThat(texts(variables.get(0).parts()))
        .contains("limit = 4", "held = 1.5", "seen = (3)")
        .doesNotContain("reader = empty");
  }

  @Test
  void aBreakpointBehindADelayIsReachedAndCanBeLeftBackwards() {
    runTo(6);
    assertThat(texts(variablesOf(1).get(0).parts())).contains("reader = empty");
    while (debugger.view().processes().get(1).line() == 6) {
      assertThat(debugger.stepBack()).isTrue();
    }
    assertThat(debugger.view().processes().get(1).awaited()).contains("a continue of c.reader");
  }

  private List<Value> variablesOf(int process) {
    return debugger.view().processes().get(process).calls().get(0).variables();
  }

  private static List<String> texts(List<Value> values) {
    return values.stream().map(value -> value.name() + " = " + value.text()).toList();
  }
}
