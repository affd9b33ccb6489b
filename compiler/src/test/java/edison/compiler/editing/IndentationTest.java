package edison.compiler.editing;

import static org.assertj.core.api.Assertions.assertThat;

import edison.compiler.Syntax;
import edison.compiler.registry.Languages;
import edison.compiler.source.Span;
import edison.compiler.source.TextEdit;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndentationTest {
  private static final Syntax EDISON = Languages.EDISON.syntax();

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
          /  var x: int                         > 2
          /begin                                > 2
          /begin i := 1;                        > 2
          /begin/  while a do                   > 4
          /begin/  while a do b end;            > 2
          /begin if a do b end;                 > 2
          /begin/  if a do/    b end;           > 2
          /begin/  if a do b/  else c do        > 4
          /begin/  if a do/    b;               > 4
          /  begin/    a/  end                  > 2
          /begin/  a "begin"                    > 2
          """)
  void aNewLineStartsWhereItsBlockSuggests(String lines, int spaces) {
    String text = lines.replace('/', '\n');

    assertThat(new Indentation(EDISON, text).forBreakAt(text.length())).hasSize(spaces);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
          SEQ                                  > 2
          SEQ/  PAR i = [0 FOR 3] -- three     > 4
          SEQ/  seq.count := 1                 > 2
          SEQ/  x := 1 -- PAR                  > 2
          SEQ/  -- PAR                         > 2
          WHILE x                              > 2
          IF/  x = 1                           > 4
          IF/  x = 1/    SKIP                  > 4
          PRI ALT//  c ? x                     > 4
          PROC p =                             > 2
          PROC p =/  VAR x :                   > 2
          PROC p =/  VAR x,/    y :            > 2
          SEQ/  PROC p =/    SEQ/      SKIP :  > 2
          """)
  void occamGoesInBelowAConstructAndOutAfterADeclaration(String lines, int spaces) {
    String text = lines.replace('/', '\n');
    Syntax occam = Languages.forFile("p.occ").syntax();
    assertThat(new Indentation(occam, text).forBreakAt(text.length())).hasSize(spaces);
  }

  @Test
  void aClosingWordLinesUpWithItsOpener() {
    assertThat(alignment("begin\n  if a do\n    b\n    END")).contains("  ");
    assertThat(alignment("begin\n  cobegin 1 do a\n    also")).contains("  ");
    assertThat(alignment("begin\n  endless")).isEmpty();
    assertThat(alignment("begin \"in a comment\n  end")).isEmpty();
    assertThat(alignment("  end")).isEmpty();
  }

  @Test
  void aBreakDropsTheBlanksAroundIt() {
    assertThat(new Indentation(EDISON, "begin  a\nend").breakAt(6))
        .isEqualTo(new TextEdit(new Span(5, 7), "\n  "));
    assertThat(new Indentation(EDISON, "begin\n   a").breakAt(7))
        .isEqualTo(new TextEdit(new Span(6, 9), "\n   "));
  }

  @Test
  void aClosingWordMovesOnlyToTheLeft() {
    assertThat(new Indentation(EDISON, " begin\n   end").alignWordEndingAt(13))
        .contains(new TextEdit(new Span(7, 10), " "));
    assertThat(new Indentation(EDISON, " begin\nend").alignWordEndingAt(10)).isEmpty();
  }

  @Test
  void theWordsOfABlockAreFoundFromAnyOfThem() {
    String text = "begin if a do 'end' else b do c end end";

    assertThat(
            new Blocks(EDISON, text, text.length())
                .withWordAt(text.indexOf("else"))
                .orElseThrow()
                .words())
        .extracting(Span::start)
        .containsExactly(6, 20, 32);
  }

  private static Optional<String> alignment(String text) {
    return new Indentation(EDISON, text).forWordEndingAt(text.length());
  }
}
