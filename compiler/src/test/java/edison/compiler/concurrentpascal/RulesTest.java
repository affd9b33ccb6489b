package edison.compiler.concurrentpascal;

import static org.assertj.core.api.Assertions.assertThat;

import edison.compiler.Compilation;
import edison.compiler.diagnostic.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class RulesTest {
  private static final String COMMON_TYPES =
      """
      type pair = record x, y: integer end; word = array (.1..4.) of char; digit = 0..9;
        digits = set of digit; queues = array (.1..2.) of queue;
        cell = class; var entry held: integer; entry both: pair; hidden: integer;
          procedure entry put(n: integer); begin held:= n end;
        begin end;
        gate = monitor; procedure entry pass; begin end; begin end;
        job = process; procedure entry serve; begin end; begin end;
      """;

  /** Each line of the file is a class of mistake, and a program with ^ where the mistake begins. */
  @ParameterizedTest
  @CsvFileSource(resources = "refused.txt", delimiter = '|', quoteCharacter = '`')
  void refusesWithOneMessageAtTheRightPlace(String mistake, String marked) {
    String text = COMMON_TYPES + marked;
    Compilation compilation = Texts.compile(text.replace("^", ""));
    assertThat(compilation.diagnostics()).as(compilation.messages()).hasSize(1);
    Diagnostic only = compilation.diagnostics().get(0);
    assertThat(only.mistake().text()).as(only.message()).isEqualTo(mistake);
    assertThat(only.span().start()).as(only.message()).isEqualTo(text.indexOf('^'));
    assertThat(compilation.program()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "var a: word; b: array (.0..3.) of char; begin a:= b; if a < b then b:= 'it''s' end.",
        "type same = pair; var a: pair; b: same; begin a:= b end.",
        "var d: digits; s: set of 5..99; begin d:= s or (..); if (..) <= d then end.",
        "var m: array (.1..2, boolean.) of real; begin m(.1, true.):= m(.2.)(.false.) end.",
        "const integer = 1; type true = char; var wait: true; begin wait:= chr(integer) end.",
        "type user = class(c: cell; g: gate; d: digits; r: real); begin g.pass; c.put(1) end; begin end.",
        "procedure p(c: cell); begin c.put(c.held) end; begin end.",
        "procedure p(w: word); begin end; begin p('ab'); p('abcdef') end.",
        "begin ;; end.",
        "var a: pair; procedure p(var w: univ word); begin end; begin p(a) end.",
        "var c: cell; procedure p; begin init c end; begin p end.",
        "var r: record c: cell; g: gate end; begin with r do init c, g end.",
        "type m = monitor; var q: queues; procedure rest(var one: queue); begin delay(one) end; begin end; begin end.",
        "var r: real; begin r:= 1e3 + 2.5E-1 + 7.25 end.",
        "type c = class begin end; p = process +100 begin end; begin end."
      })
  void accepts(String program) {
    assertThat(Texts.messages(COMMON_TYPES + program)).isEmpty();
  }

  @Test
  void acceptsAnOperatingSystem() {
    assertThat(Texts.messages(Texts.jobSystem())).isEmpty();
  }

  @Test
  void acceptsATextAsItWasStored() {
    assertThat(Texts.messages("\"TITLE\"\r\n(NUMBER, CHECK)\f\tBEGIN END.\u0019\0\0\0")).isEmpty();
    assertThat(Texts.messages("\"na\u00efve\" begin end. ' \" [ anything")).isEmpty();
  }

  @Test
  void goesOnAfterAMistakeInTheGrammar() {
    Compilation compilation =
        Texts.compile(
            """
        var a: integer;
          b integer;
          c: char;
        begin
          a:= (1 + ;
          if a > 0 then a:= 2;
          while a do do a:= 3
        end.
        """);
    assertThat(compilation.diagnostics())
        .extracting(diagnostic -> compilation.source().line(diagnostic.span().start()))
        .containsExactly(2, 5, 7);
  }

  @Test
  void suggestsTheNearestName() {
    assertThat(Texts.compile("var total: integer; begin totl:= 1 end.").messages())
        .contains("did you mean total?");
  }
}
