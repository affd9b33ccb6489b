package edison.compiler.occam;

import static org.assertj.core.api.Assertions.assertThat;

import edison.compiler.scope.Declaration;
import edison.compiler.scope.NameIndex;
import edison.compiler.scope.OutlineItem;
import edison.compiler.source.Span;
import org.junit.jupiter.api.Test;

/** What an editor is told, also of a text that is still being written. */
class OccamNamesTest {
  private static final String TEXT =
      """
      DEF size = 2 + 1 :
      PROC outer (CHAN out, VALUE v[]) =
        PROC inner =
          out ! v[0] :
        inner :
      VAR Total, row[size] :
      SEQ
        SEQ i = [0 FOR size]
          total := TOTAL + i
        unfinished (
      """;

  private final NameIndex names = OccamMistakesTest.compile(TEXT).names();

  private Declaration declarationAt(String fragment) {
    return names.occurrenceAt(TEXT.indexOf(fragment)).orElseThrow().declaration();
  }

  @Test
  void describesDeclarations() {
    assertThat(declarationAt("size]").description()).isEqualTo("DEF size = 3");
    assertThat(declarationAt("row").description()).isEqualTo("VAR row[3]");
    assertThat(declarationAt("outer").description()).isEqualTo("PROC outer (CHAN out, VALUE v[])");
  }

  @Test
  void findsTheUsesOfANameInAnyCase() {
    assertThat(names.occurrencesOf(declarationAt("TOTAL")))
        .map(Span::start)
        .containsExactly(TEXT.indexOf("Total"), TEXT.indexOf("total"), TEXT.indexOf("TOTAL"));
  }

  @Test
  void knowsWhatIsInScope() {
    assertThat(names.visibleAt(TEXT.indexOf("out !")))
        .map(Declaration::name)
        .containsExactlyInAnyOrder("size", "out", "v", "keyboard", "screen");
    assertThat(names.visibleAt(TEXT.indexOf("TOTAL")))
        .map(Declaration::name)
        .containsExactlyInAnyOrder("size", "outer", "Total", "row", "i", "keyboard", "screen");
  }

  @Test
  void outlinesNestedProcedures() {
    assertThat(names.outline()).hasSize(1);
    assertThat(names.outline().get(0).children())
        .map(OutlineItem::declaration)
        .containsExactly(declarationAt("inner"));
  }
}
