package edison.compiler.concurrentpascal;

import static org.assertj.core.api.Assertions.assertThatCode;

import edison.compiler.Compilation;
import edison.compiler.Program;
import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.source.SourceText;
import edison.vm.code.Architecture;
import edison.vm.code.Verifier;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

final class Texts {
  private Texts() {}

  /** Whatever code comes out must also satisfy the loader. */
  static Compilation compile(String text) {
    Compilation compilation = new ConcurrentPascal().compile(SourceText.of("test.cpas", text));
    compilation
        .program()
        .map(Program::code)
        .ifPresent(
            code ->
                assertThatCode(() -> Verifier.verify(code, Architecture.of(code)))
                    .as(text)
                    .doesNotThrowAnyException());
    return compilation;
  }

  /** Those of the errors: a text that only tries a rule seldom assigns its variables. */
  static List<String> messages(String text) {
    return compile(text).diagnostics().stream()
        .filter(Diagnostic::isError)
        .map(Diagnostic::message)
        .toList();
  }

  /** A small operating system that uses nearly all of the language. */
  static String jobSystem() {
    try (InputStream in = Texts.class.getResourceAsStream("jobs.cpas")) {
      return SourceText.decode("jobs.cpas", in.readAllBytes()).text();
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }
}
