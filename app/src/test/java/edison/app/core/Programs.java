package edison.app.core;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.session.program.Executable;
import edison.app.session.run.Engine;
import edison.app.session.run.Scheduling;
import edison.compiler.Compilation;
import edison.compiler.registry.Languages;
import edison.compiler.source.SourceText;
import edison.disks.prefix.BindingException;
import edison.vm.Machine;
import edison.vm.code.InvalidCodeException;
import edison.vm.device.Peripherals;

/** Compiles and loads the texts of tests. */
final class Programs {
  private Programs() {}

  static Executable compile(String text) throws BindingException {
    Compilation compilation = Languages.compile(SourceText.of("test.edison", text));
    assertThat(compilation.hasErrors()).as(compilation.messages()).isFalse();
    return Executable.of(compilation);
  }

  static Machine load(String text, Scheduling scheduling, Peripherals peripherals)
      throws BindingException, InvalidCodeException {
    return Engine.CORE.load(compile(text), scheduling, peripherals);
  }
}
