package edison.app.run;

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
    Language language = Languages.forFile(file.toString());
    if (language.target() == Language.Target.MACHINE_CODE) {
      throw Refusal.unusable(
          file + " is written in " + language.name() + ": use 'edison assemble'");
    }
    return SourceFile.compile(file, streams);
  }
}
