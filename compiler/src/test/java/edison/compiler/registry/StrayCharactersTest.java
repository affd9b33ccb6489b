package edison.compiler.registry;

import static org.assertj.core.api.Assertions.assertThat;

import edison.compiler.Language;
import edison.compiler.diagnostic.DiagnosticText;
import edison.compiler.source.SourceText;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StrayCharactersTest {
  static List<Language> languages() {
    return Languages.all();
  }

  @ParameterizedTest
  @MethodSource("languages")
  void everyLanguageNamesACharacterThatItCannotUse(Language language) {
    SourceText source = SourceText.of("stray", "€\n");

    assertThat(DiagnosticText.render(source, language.compile(source).diagnostics()))
        .contains("U+20AC (euro sign)");
  }
}
