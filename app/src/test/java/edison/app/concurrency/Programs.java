package edison.app.concurrency;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.app.console.BatchRun;
import edison.app.session.debug.Debugging;
import edison.app.session.program.Executable;
import edison.app.session.run.Engine;
import edison.app.session.run.GivenInput;
import edison.app.session.run.Scheduling;
import edison.app.session.search.Exploration;
import edison.compiler.Compilation;
import edison.compiler.registry.Languages;
import edison.compiler.source.SourceText;
import edison.disks.prefix.Binding;
import edison.disks.prefix.BindingException;
import edison.vm.code.InvalidCodeException;
import edison.vm.core.process.Capacity;
import edison.vm.debug.Debugger;
import edison.vm.device.Peripherals;
import edison.vm.device.Printer;
import edison.vm.search.Budget;
import edison.vm.search.Checks;
import edison.vm.search.Limits;
import edison.vm.search.Verdict;
import edison.vm.stepping.Stepper;

/** The ways of running a program text, for tests that have no reason to expect a refusal. */
final class Programs {
  private static final long AMPLE_STEPS = 2_000_000;

  private Programs() {}

  static Executable compile(String text) {
    return compile("test", text);
  }

  static Executable compile(String name, String text) {
    Compilation compiled = Languages.compile(SourceText.of(name, text));
    assertThat(compiled.hasErrors()).as("%s%n%s", text, compiled.messages()).isFalse();
    try {
      // Without its warnings, which a run would print behind the report that is compared.
      return new Executable(
          name,
          compiled.source().text(),
          Binding.of(compiled),
          compiled.program().orElseThrow().symbols(),
          "",
          Capacity.STANDARD);
    } catch (BindingException problem) {
      throw new AssertionError(text, problem);
    }
  }

  static Verdict explore(Executable program, String input) throws InvalidCodeException {
    return Exploration.of(
        program, GivenInput.of(input), Checks.PLAIN, new Budget(Limits.usual(), states -> true));
  }

  static Cli.Result run(Executable program, Scheduling scheduling) {
    var run = new BatchRun(Engine.CORE, scheduling, AMPLE_STEPS);
    return Cli.perform(streams -> run.run(program, streams));
  }

  static Stepper stepper(Executable program, String input) throws InvalidCodeException {
    return Scheduling.PLAIN.stepper(program.launch(), program.sourceMap(), peripherals(input));
  }

  static Debugger debug(Executable program, Scheduling scheduling, String input)
      throws InvalidCodeException {
    return Debugging.of(program, scheduling, peripherals(input)).debugger();
  }

  static Peripherals peripherals(String input) {
    return new Peripherals(GivenInput.of(input), Printer.NONE);
  }
}
