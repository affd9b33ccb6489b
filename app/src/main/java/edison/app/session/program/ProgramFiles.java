package edison.app.session.program;

import edison.app.session.report.ExitStatus;
import edison.app.session.report.Refusal;
import edison.compiler.Compilation;
import edison.compiler.Language;
import edison.compiler.registry.Languages;
import edison.compiler.source.SourceText;
import edison.vm.code.Architecture;
import edison.vm.code.InvalidCodeException;
import edison.vm.code.ObjectCode;
import edison.vm.code.Verifier;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Reads program texts and object files. What is of no use ends in a {@link Refusal}. */
public final class ProgramFiles {
  private static final String OBJECT_ENDING = ".code";

  private ProgramFiles() {}

  /** Whether a file's ending says that it holds object code. */
  public static boolean isObjectFile(Path file) {
    String name = file.toString();
    int length = OBJECT_ENDING.length();
    return name.regionMatches(true, name.length() - length, OBJECT_ENDING, 0, length);
  }

  /** Gives verified code. */
  public static ObjectCode readCode(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      ObjectCode code = ObjectCode.read(in.readNBytes(ObjectCode.MAX_BYTES));
      Verifier.verify(code, Architecture.PDP11);
      return code;
    } catch (IOException problem) {
      throw Refusal.cannotRead(file, problem);
    } catch (InvalidCodeException damage) {
      throw Refusal.unusable(file + ": " + damage.getMessage());
    }
  }

  /** Compiles a text, which may have mistakes. */
  public static Compilation check(Path file) {
    return check(file, Optional.empty());
  }

  /** Likewise; a language that is given counts, whatever the file's ending is. */
  public static Compilation check(Path file, Optional<Language> given) {
    if (given.isEmpty() && isObjectFile(file)) {
      throw Refusal.unusable(file + " is an object file, and this command needs a program text");
    }
    try {
      return languageOf(file, given).compile(SourceText.read(file));
    } catch (IOException problem) {
      throw Refusal.cannotRead(file, problem);
    }
  }

  /** Compiles a text, and refuses one that has errors with the compiler's messages. */
  public static Compilation compile(Path file) {
    return withoutErrors(check(file));
  }

  private static Compilation withoutErrors(Compilation compilation) {
    if (compilation.hasErrors()) {
      throw new Refusal(ExitStatus.MISTAKES, compilation.messages().stripTrailing());
    }
    return compilation;
  }

  /** Likewise, for a text that must give stack code, as Alva does not. */
  public static Compilation compileToStackCode(Path file) {
    return compileToStackCode(file, Optional.empty());
  }

  static Compilation compileToStackCode(Path file, Optional<Language> given) {
    Language language = languageOf(file, given);
    if (language.target() == Language.Target.MACHINE_CODE) {
      throw Refusal.unusable(
          file + " is written in " + language.name() + ": use 'edison assemble'");
    }
    return withoutErrors(check(file, given));
  }

  private static Language languageOf(Path file, Optional<Language> given) {
    return given.orElse(Languages.forFile(file.toString()));
  }
}
