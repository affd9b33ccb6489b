package edison.compiler.editing;

import static org.assertj.core.api.Assertions.assertThat;

import edison.compiler.Language;
import edison.compiler.registry.Languages;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import edison.compiler.source.TextEdit;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommentToggleTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          edison | x := 1 "one"       | "x := 1 ""one""\"  | proc p begin skip~@~end
          edison | write('"')         | "write('""')"      | proc p begin skip~@~end
          edison | x "one~two" y      | "x ""one"~"two"" y" | proc p begin skip~@~end
          cpas   | x := 1 "one"       | "x := 1 ""one""\"  | begin~@~end.
          sp     | x := 1 {one}       | { x := 1 {one} }   | program p; begin~@~end.
          sp     | write('}')         | {{ write('}') }    | program p; begin~@~end.
          sp     | write('{')         | { write('{') }}    | program p; begin~@~end.
          occ    | SEQ~~  x := 1 -- a | -- SEQ~~  -- x := 1 -- a | @~SKIP
          alva   | nonsense $ a       | $ nonsense $ a     | @~word w
          """)
  void theCompilerSeesNothingOfCommentedLines(
      String ending, String lines, String expected, String program) {
    Language language =
        Languages.all().stream()
            .filter(each -> each.endings().contains("." + ending))
            .findAny()
            .orElseThrow();
    String code = lines.replace('~', '\n');

    String commented = toggleAll(language, code);

    assertThat(commented).isEqualTo(expected.replace('~', '\n'));
    assertThat(toggleAll(language, commented)).isEqualTo(code);
    String whole = program.replace('~', '\n').replace("@", commented) + "\n";
    assertThat(language.compile(SourceText.of("p." + ending, whole)).diagnostics()).isEmpty();
  }

  @Test
  void onlyTheLinesOfTheSelectionChange() {
    assertThat(toggle(Languages.EDISON, "a\n  b\nc", new Span(2, 6))).isEqualTo("a\n  \"b\"\nc");
    assertThat(toggle(Languages.EDISON, "a\nb", new Span(2, 2))).isEqualTo("a\n\"b\"");
    assertThat(toggle(Languages.EDISON, "a\n", new Span(2, 2))).isEqualTo("a\n");
  }

  @Test
  void aCommentOfSeveralLinesIsTakenWhole() {
    assertThat(toggle(Languages.EDISON, "\"a\nb\nc\"", new Span(3, 3))).isEqualTo("a\nb\nc");
  }

  @Test
  void anyLinesComeBackAsTheyWere() {
    List<String> parts = List.of("a", " ", "\n", "\"", "'", "{", "}", "--", "$");
    Random random = new Random(1);
    for (Language language : Languages.all()) {
      for (int round = 0; round < 1000; round++) {
        StringBuilder text = new StringBuilder("x");
        random.ints(12, 0, parts.size()).forEach(part -> text.append(parts.get(part)));
        String commented = toggleAll(language, text.toString());
        new Lexer(language.syntax())
            .scan(
                commented,
                commented.length(),
                (kind, start, end) -> assertThat(kind).isIn(Lexer.Kind.COMMENT, Lexer.Kind.SPACE));
        assertThat(toggleAll(language, commented)).isEqualTo(text.toString());
      }
    }
  }

  private static String toggleAll(Language language, String text) {
    return toggle(language, text, new Span(0, text.length()));
  }

  private static String toggle(Language language, String text, Span selection) {
    return TextEdit.apply(CommentToggle.edits(language.syntax(), text, selection), text);
  }
}
