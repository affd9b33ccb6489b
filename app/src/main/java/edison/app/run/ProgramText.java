package edison.app.run;

import edison.app.io.ExitStatus;
import edison.app.io.Refusal;
import edison.app.io.SourceFile;
import edison.app.io.Streams;
import edison.compiler.Compilation;
import edison.compiler.Language;
import edison.compiler.registry.Languages;
import java.nio.file.Path;

/** Compiles a text that is to be run or listed. */
public final class ProgramText {
  private ProgramText() {}

  /** Shows the compiler's messages, and ends the command unless there is a program. */
  public static Compilation compile(Path file, Streams streams) {
    Compilation compilation = compileToRun(file, streams);
    streams.err().print(compilation.messages());
    return compilation;
  }

  /** Likewise, but keeps back the warnings of a text that has no errors. */
  static Compilation compileToRun(Path file, Streams streams) {
    Language language = Languages.forFile(file.toString());
    if (language.target() == Language.Target.MACHINE_CODE) {
      throw Refusal.unusable(
          file + " is written in " + language.name() + ": use 'edison assemble'");
    }
    Compilation compilation = SourceFile.compileQuietly(file);
    if (compilation.hasErrors()) {
      streams.err().print(compilation.messages());
      throw new Refusal(ExitStatus.MISTAKES, "");
    }
    return compilation;
  }
}
