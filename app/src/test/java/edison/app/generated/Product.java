package edison.app.generated;

import edison.app.Cli;
import edison.app.console.BatchRun;
import edison.app.session.program.Executable;
import edison.app.session.run.Engine;
import edison.app.session.run.Scheduling;
import edison.compiler.Compilation;
import edison.compiler.registry.Languages;
import edison.compiler.source.SourceText;
import edison.disks.prefix.BindingException;

/** A text that the product has compiled, and the ways in which it can run it. */
final class Product {
  enum Way {
    CORE,
    POLLED,
    SEEDED,
    PDP11
  }

  private final Executable program;

  /** Throws {@link IllegalArgumentException} if the compiler refuses the text. */
  Product(String file, String text) {
    Compilation compiled = Languages.compile(SourceText.of(file, text));
    if (compiled.program().isEmpty()) {
      throw new IllegalArgumentException("refused: " + compiled.messages());
    }
    try {
      program = Executable.of(compiled);
    } catch (BindingException refusal) {
      throw new IllegalArgumentException(refusal);
    }
  }

  Cli.Result run(Way way, long instructions) {
    Scheduling scheduling =
        switch (way) {
          case CORE, PDP11 -> Scheduling.PLAIN;
          case POLLED -> Scheduling.POLLED;
          case SEEDED -> new Scheduling.Seeded(1);
        };
    var run = new BatchRun(way == Way.PDP11 ? Engine.PDP11 : Engine.CORE, scheduling, instructions);
    return Cli.perform(streams -> run.run(program, streams));
  }
}
