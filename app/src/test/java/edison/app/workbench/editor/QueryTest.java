package edison.app.workbench.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edison.compiler.source.TextEdit;
import java.time.Duration;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueryTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          plain # İ count:=1            # count       # total # İ total:=1
          plain # Éa éA                 # éa          # $1\\n # $1\\n $1\\n
          words # count max_count écount # count      # n     # n max_count écount
          regex # aaa~aa                # ^a          # b     # baa~ba
          regex # a~b                   # ^           # >     # >a~>b
          regex # abbb                  # (?<=a)b     # a     # aabb
          regex # x=1                   # (.)=(?<v>.) # ${v}\\n$1\\$ # 1~x$
          regex # b                     # (a)?b       # [$1]$ # []$
          regex # 😀                    # x*          # -     # -😀-
          """)
  void replacesWhatItShould(String how, String text, String wanted, String with, String expected)
      throws SearchFailure {
    Query query = new Query(wanted, false, how.equals("words"), how.equals("regex"));
    String subject = text.replace('~', '\n');

    assertThat(TextEdit.apply(query.replacements(subject, with), subject))
        .isEqualTo(expected.replace('~', '\n'));
  }

  @Test
  void aGroupMayRepeatOverALongText() throws SearchFailure {
    assertThat(regex("(.|\\n)+x").matches("abc\n".repeat(10_000) + "x")).hasSize(1);
  }

  @Test
  void whatCannotBeDoneIsExplained() {
    assertThatThrownBy(() -> regex("(").matches("a")).hasMessage("Unclosed group");
    assertThatThrownBy(() -> regex("a").replacements("a", "$2")).hasMessageContaining("group");
    assertThatThrownBy(
            () ->
                BoundedMatching.run(
                    "a",
                    Duration.ofMinutes(1),
                    text -> {
                      throw new StackOverflowError();
                    }))
        .hasMessageContaining("repeats too often");
    Pattern endless = Pattern.compile("(.*a){40}x");
    assertThatThrownBy(
            () ->
                BoundedMatching.run(
                    "a".repeat(80), Duration.ofMillis(20), text -> endless.matcher(text).find()))
        .hasMessageContaining("too long");
  }

  private static Query regex(String pattern) {
    return new Query(pattern, true, false, true);
  }
}
