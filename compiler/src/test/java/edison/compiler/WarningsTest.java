package edison.compiler;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import edison.compiler.registry.Languages;
import edison.compiler.source.SourceText;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case is a text and its warnings, as their classes and the words that they point at. */
class WarningsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          begin y := x end # unassigned variable: x
          begin y := x; x := 1 end # unassigned variable: x
          begin while x < 3 do x := x + 1 end end # unassigned variable: x
          begin y := 0; while true do if y > 0 do y := x end; x := 1 end end #
          begin y := 0; while y > 0 do y := x else true do x := 1 end end #
          begin cobegin 1 do when x > 0 do skip end also 2 do x := 1 end end #
          proc p begin x := 1 end begin p; y := x end #
          proc p begin y := x end begin x := 1; p end #
          proc p begin when x = 0 do x := 1 end end begin p end # unassigned variable: x
          proc p(var v: int) begin v := 1 end begin p(x); y := x end #
          begin while true do y := x; x := 1 end end #
          module begin x := 1 end begin y := x end #
          proc f: int begin skip end begin y := f end # missing result: proc f: int
          proc f: int proc p begin val f := 1 end begin p end begin y := f end #
          proc f: int begin val f := val f + 1 end begin y := f end # unassigned variable: val f
          proc p(s: int) begin when s > 0 do s := s - 1 end end begin p(1) end # endless wait: s > 0
          proc p(var s: int) begin when s > 0 do s := s - 1 end end begin x := 1; p(x) end #
          proc p(s: int) begin when s > x do skip end end proc q begin x := 0 end begin q end #
          proc p(s: int) begin when s > 0 do skip else true do skip end end begin p(1) end #
          proc p(s: int) begin cobegin 1 do when s > 0 do skip end also 2 do s := 1 end end \
          begin p(0) end #
          """)
  void edison(String block, String expected) {
    assertWarnings("p.edison", "proc main var x, y: int " + block, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          begin for i := 1 to 3 do x := x + i end # unassigned variable: x
          begin for i := 1 to 3 do if i > 1 then i2 := x else x := 0 end #
          begin repeat x := x + 1 until x > 3 end # unassigned variable: x
          begin for i := 1 to 3 do i := 5; i := 0 end # changed control variable: i
          begin for i := 1 to 3 do for i := 1 to 2 do x := 0 end # changed control variable: i
          procedure q; begin i := 1 end; begin for i := 1 to 3 do q end # changed control variable: q
          procedure q(var v: integer); begin v := 1 end; begin q(x); i := x end #
          function f: integer; begin end; begin x := f end # missing result: f
          function f: integer; begin f := 1 end; begin x := f end #
          """)
  void bothPascals(String block, String expected) {
    String text = "var i, i2, x: integer; " + block + ".";
    assertWarnings("p.sp", "program p; " + text, expected);
    assertWarnings("p.cpas", text, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          x := x + 1 # unassigned variable: x
          SEQ|  keyboard ? x|  screen ! x #
          SEQ|  x := 1|  x := x << (-1) # negative shift: (-1)
          PAR|  v[0] := 1|  v[0] := 2 # shared variable: v[0]
          PAR|  v[0] := 1|  v[1] := 2 #
          PAR|  v[BYTE 0] := 1|  v[BYTE 1] := 2 #
          PAR i = [0 FOR 2]|  c[0] ! i # shared channel: c[0]
          PAR i = [0 FOR 2]|  c[i] ! i #
          PAR i = [0 FOR 2]|  IF|    i = 0|      v[0] := 1|    TRUE|      SKIP #
          PAR|  c[0] ! 1|  c[0] ? x #
          PROC p (VAR a, b) =|  PAR|    a := 1|    b := 2:|p (x, x) # shared variable: b
          PROC p (VAR a, b) =|  PAR|    a := 1|    b := 2:|p (v[0], v[1]) #
          PROC p (VAR a, b) =|  SEQ|    a := 1|    b := 2:|p (x, x) #
          PROC p (VAR a) =|  PAR|    a := 1|    x := 2:|p (x) # shared variable: x
          PROC p (CHAN a) =|  a ! 1:|PAR|  p (c[1])|  p (c[1]) # shared channel: p (c[1])
          PROC p (VALUE n) =|  c[n] ! 1:|PAR|  p (0)|  p (1) #
          PROC p (VAR w[]) =|  w[0] := 1:|PAR|  p (v[1 FOR 1])|  v[1] := 2 # shared variable: v[1]
          PROC p (VAR w[]) =|  w[0] := 1:|PAR|  p (v[1 FOR 1])|  p (v) #
          PROC p =|  VAR own[1]:|  own[0] := 1:|PAR|  p|  p #
          """)
  void occam(String lines, String expected) {
    assertWarnings("p.occ", "VAR x, v[2]:\nCHAN c[2]:\n" + lines.replace('|', '\n'), expected);
  }

  @Test
  void anErrorSilencesTheWarnings() {
    Compilation compilation =
        Languages.compile(SourceText.of("p.sp", "program p; var x: integer; begin z := x end."));

    assertThat(compilation.diagnostics()).singleElement().matches(one -> one.isError());
  }

  @Test
  void aRaceIsFoundAtTheEndOfALongChainOfCalls() {
    int last = 3000;
    String text =
        IntStream.rangeClosed(0, last)
                .mapToObj(i -> "g" + i)
                .collect(joining(",", "program p; var ", ": integer; procedure p0; begin end;"))
            + IntStream.rangeClosed(1, last)
                .mapToObj(i -> "procedure p%d; begin g%d := 1; p%d end;\n".formatted(i, i, i - 1))
                .collect(joining())
            + "begin parallel g0 := 0; g1 := 0 | p%d end end.".formatted(last);

    assertThat(Languages.compile(SourceText.of("p.sp", text)).diagnostics())
        .singleElement()
        .matches(error -> error.particulars().matches(".*'g1'.*through 'p3000'.*"));
  }

  private static void assertWarnings(String file, String text, String expected) {
    Compilation compilation = Languages.compile(SourceText.of(file, text));

    assertThat(compilation.hasErrors()).as(compilation.messages()).isFalse();
    assertThat(
            compilation.diagnostics().stream()
                .map(one -> one.mistake().text() + ": " + compilation.source().text(one.span()))
                .collect(joining("; ")))
        .as(text)
        .isEqualTo(expected == null ? "" : expected);
  }
}
