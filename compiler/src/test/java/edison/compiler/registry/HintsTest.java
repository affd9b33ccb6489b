package edison.compiler.registry;

import static org.assertj.core.api.Assertions.assertThat;

import edison.compiler.Compilation;
import edison.compiler.source.SourceText;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class HintsTest {
  /** Each line of the file is a file ending, a piece of the message, and a program. */
  @ParameterizedTest
  @CsvFileSource(resources = "hints.txt", delimiter = '~', quoteCharacter = '`')
  void aHabitFromAnotherLanguageGetsOneMessageThatSaysWhatToWrite(
      String ending, String advice, String program) {
    Compilation compilation =
        Languages.compile(SourceText.of("p." + ending, program.translateEscapes()));

    assertThat(compilation.diagnostics())
        .as(compilation.messages())
        .singleElement()
        .extracting(error -> error.particulars() + " " + error.help().orElse(""))
        .asString()
        .contains(advice);
  }
}
