package edison.compiler.concurrentpascal;

import static org.assertj.core.api.Assertions.assertThat;

import edison.compiler.scope.Declaration;
import edison.compiler.scope.NameIndex;
import edison.compiler.scope.OutlineItem;
import org.junit.jupiter.api.Test;

class EditingTest {
  private static final String TEXT =
      """
      type Counter = monitor(step: integer);
        var total: integer;
        procedure entry add(var sum: univ integer);
        begin total:= TOTAL + step; sum:= total end;
      begin end;
      var c: counter; n: integer;
      begin init c(1); with c do add(n); c.Add(n) end.
      """;

  private final NameIndex names = Texts.compile(TEXT).names();

  private Declaration declarationAt(String words) {
    return names.occurrenceAt(TEXT.indexOf(words)).orElseThrow().declaration();
  }

  @Test
  void findsEveryUseOfAName() {
    assertThat(names.occurrencesOf(declarationAt("TOTAL"))).hasSize(4);
    assertThat(names.occurrencesOf(declarationAt("Add"))).hasSize(3);
  }

  @Test
  void describesDeclarations() {
    assertThat(declarationAt("Add").description())
        .isEqualTo("PROCEDURE ENTRY add(VAR sum: UNIV INTEGER)");
    assertThat(declarationAt("counter").description())
        .isEqualTo("TYPE Counter = MONITOR(step: INTEGER)");
  }

  @Test
  void offersTheEntriesInsideWith() {
    assertThat(names.visibleAt(TEXT.indexOf("add(n)")))
        .extracting(Declaration::name)
        .contains("add", "n", "WAIT")
        .doesNotContain("total");
    assertThat(names.visibleAt(TEXT.indexOf("init")))
        .extracting(Declaration::name)
        .doesNotContain("add");
  }

  @Test
  void outlinesATextWithMistakes() {
    OutlineItem counter = Texts.compile(TEXT.replace("+ step", "+")).names().outline().get(0);
    assertThat(counter.declaration().name()).isEqualTo("Counter");
    assertThat(counter.children())
        .extracting(item -> item.declaration().name())
        .containsExactly("add");
  }
}
