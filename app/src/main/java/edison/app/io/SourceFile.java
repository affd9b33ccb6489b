package edison.app.io;

import edison.compiler.Compilation;
import edison.compiler.registry.Languages;
import edison.compiler.source.SourceText;
import java.io.IOException;
import java.nio.file.Path;

/** Reads and compiles the program texts that commands are given. */
public final class SourceFile {
  private static final String OBJECT_ENDING = ".code";

  private SourceFile() {}

  /** Whether a file's ending says that it holds object code. */
  public static boolean isObjectFile(Path file) {
    String name = file.toString();
    int length = OBJECT_ENDING.length();
    return name.regionMatches(true, name.length() - length, OBJECT_ENDING, 0, length);
  }

  /** Compiles a text, which may have mistakes, and shows nothing. */
  public static Compilation compileQuietly(Path file) {
    if (isObjectFile(file)) {
      throw Refusal.unusable(file + " is an object file, and this command needs a program text");
    }
    try {
      return Languages.compile(SourceText.read(file));
    } catch (IOException problem) {
      throw Refusal.cannotRead(file, problem);
    }
  }

  /** Compiles a text and shows its messages; a text with errors ends the command. */
  public static Compilation compile(Path file, Streams streams) {
    Compilation compilation = compileQuietly(file);
    streams.err().print(compilation.messages());
    if (compilation.hasErrors()) {
      throw new Refusal(ExitStatus.MISTAKES, "");
    }
    return compilation;
  }
}
