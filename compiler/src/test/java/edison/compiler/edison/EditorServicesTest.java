package edison.compiler.edison;

import static org.assertj.core.api.Assertions.assertThat;

import edison.compiler.scope.Declaration;
import edison.compiler.scope.NameIndex;
import edison.compiler.scope.OutlineItem;
import edison.compiler.source.Span;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The comments in the text mark the places that the tests ask about. */
class EditorServicesTest {
  private static final String TEXT =
      """
      const nl = char(10)
      proc main(proc write(c: char))
        record point(x, y: int)
        var Total: int; p: point
        module
          var slot: char
        * proc send(total: char) begin "send" slot := "inner"total end
        begin skip end
        pre proc even(n: int): bool
        post proc even(n: int): bool begin val even := "call"even(n) end
      begin "main" "use"total := p."field"y; "formal"write("constant"nl); "standard"halt end
      """;

  private static final NameIndex NAMES = Texts.compile(TEXT).names();

  private static int behind(String mark) {
    return TEXT.indexOf('"' + mark + '"') + mark.length() + 2;
  }

  private static Declaration at(String mark) {
    return NAMES.occurrenceAt(behind(mark)).orElseThrow().declaration();
  }

  private static List<String> visible(NameIndex names, int position) {
    return names.visibleAt(position).stream().map(Declaration::name).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "use, var Total: int",
    "inner, parameter total: char",
    "field, field y: int of point",
    "formal, proc write(c: char)",
    "constant, const nl = char(10): char",
    "call, proc even(n: int): bool",
    "standard, proc halt"
  })
  void describesAName(String mark, String description) {
    assertThat(at(mark).description()).isEqualTo(description);
  }

  @Test
  void findsTheDeclarationAndEveryUse() {
    assertThat(at("use").place().orElseThrow().start()).isEqualTo(TEXT.indexOf("Total"));
    assertThat(NAMES.occurrencesOf(at("use")))
        .map(Span::start)
        .containsExactly(TEXT.indexOf("Total"), behind("use"));
    assertThat(NAMES.occurrencesOf(at("call"))).hasSize(4);
    assertThat(at("standard").place()).isEmpty();
  }

  @Test
  void offersTheNamesInScope() {
    assertThat(visible(NAMES, behind("send")))
        .contains("total", "slot", "send", "p", "nl", "int")
        .doesNotContain("Total", "even", "c");
    assertThat(visible(NAMES, behind("main")))
        .contains("Total", "send", "even")
        .doesNotContain("slot", "n");
  }

  @Test
  void outlinesTheDeclarations() {
    assertThat(flat(NAMES.outline())).isEqualTo("nl main(point Total p module(slot send) even)");
  }

  private static String flat(List<OutlineItem> items) {
    return items.stream()
        .map(
            item ->
                item.declaration().name()
                    + (item.children().isEmpty() ? "" : "(" + flat(item.children()) + ")"))
        .collect(Collectors.joining(" "));
  }

  @Test
  void knowsTheNamesWhereTypingHasStopped() {
    String typed = TEXT.substring(0, behind("inner"));
    NameIndex names = Texts.compile(typed).names();

    assertThat(visible(names, typed.length())).contains("total", "slot", "write");
    assertThat(flat(names.outline())).isEqualTo("nl main(point Total p module(slot send))");
  }

  @Test
  void aMistakeDoesNotHideWhatFollowsIt() {
    String broken = TEXT.replace("slot := ", "slot :=(");

    Declaration found =
        Texts.compile(broken).names().occurrenceAt(behind("field")).orElseThrow().declaration();

    assertThat(found.description()).isEqualTo("field y: int of point");
  }
}
