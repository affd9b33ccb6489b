package edison.compiler.editing;

import static org.assertj.core.api.Assertions.assertThat;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.source.Span;
import edison.compiler.source.TextEdit;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuickFixTest {
  private static final Map<String, String> FRAMES =
      Map.of(
          "edison",
              "proc main\nrecord pair (left: int)\narray row [1:2] (int)\narray grid [1:2] (row)\nvar count: int; p: pair; g: grid\nproc step begin skip end\nbegin count := 1;\n%s\nend",
          "sp", "program p;\nvar count: integer;\nbegin count := 1;\n%s\nend.",
          "cpas",
              "type pair = record left: integer end;\nvar count: integer; p: pair; c: char;\nbegin count:= 1;\n%s\nend.",
          "occ", "VAR count :\nPROC step =\n  SKIP :\nSEQ\n  count := 1\n  %s",
          "alva", "const count = 2\ndo start:\n%s");

  /** A text that begins with ^ stands by itself, and ~ is a line end. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          edison @ cuont := 2                        @ count := 2
          edison @ p.lfet := 2                       @ p.left := 2
          edison @ whiel count > 1 do skip end       @ while count > 1 do skip end
          edison @ count = 2                         @ count := 2
          edison @ count++                           @ count := count + 1
          edison @ count *= 1 + 2; skip              @ count := count * (1 + 2); skip
          edison @ count := count%2                  @ count := count mod 2
          edison @ count := count – 2                @ count := count - 2
          edison @ count := maxint                   @ count := 32767
          edison @ count := int('\\n')               @ count := int(char(10))
          edison @ count := g[1,2]                   @ count := g[1][2]
          edison @ step()                            @ step
          edison @ step;                             @ step
          edison @ step~step                         @ step;~step
          edison @ assert count > 0                  @ if not (count > 0) do halt end
          edison @ if count != 1 do step end         @ if count <> 1 do step end
          edison @ if true then step end             @ if true do step end
          edison @ if true do end                    @ if true do skip end
          edison @ if true do step else step end     @ if true do step else true do step end
          edison @ if true do step else if true do step end @ if true do step else true do step end
          edison @ ^procedure m begin skip end       @ ^proc m begin skip end
          edison @ ^proc m() begin skip end          @ ^proc m begin skip end
          edison @ ^proc m; begin skip end           @ ^proc m begin skip end
          edison @ ^proc m begin skip end.           @ ^proc m begin skip end
          edison @ ^proc m x: int begin skip end     @ ^proc m var x: int begin skip end
          edison @ ^proc m(a: int;) begin skip end   @ ^proc m(a: int) begin skip end
          edison @ ^proc m(a: int, b: int) begin skip end @ ^proc m(a: int; b: int) begin skip end
          edison @ ^proc m var x: integer begin skip end  @ ^proc m var x: int begin skip end
          edison @ ^proc m const c = -1 begin skip end    @ ^proc m const c = #177777 begin skip end
          edison @ ^proc m *var x: int begin skip end     @ ^proc m var x: int begin skip end
          edison @ ^proc f: int begin f := 1 end          @ ^proc f: int begin val f := 1 end
          edison @ ^proc m pre proc q proc q begin skip end begin q end @ ^proc m pre proc q post proc q begin skip end begin q end
          sp     @ cuont := 2                        @ count := 2
          sp     @ count := 2~count := 3             @ count := 2;~count := 3
          sp     @ count /= 2                        @ count := count div 2
          sp     @ count := count%2                  @ count := count mod 2
          sp     @ assume count == 1                 @ assume count = 1
          sp     @ assert count = 1                  @ assume count = 1
          sp     @ if true then writeln; else writeln @ if true then writeln else writeln
          sp     @ ^program p~var x: integer; begin end. @ ^program p;~var x: integer; begin end.
          sp     @ ^program p; var x: int; begin end. @ ^program p; var x: integer; begin end.
          cpas   @ cuont:= 2                         @ count:= 2
          cpas   @ p.lfet:= 2                        @ p.left:= 2
          cpas   @ count:= 2~count:= 3               @ count:= 2;~count:= 3
          cpas   @ if count != 1 then count:= 2      @ if count <> 1 then count:= 2
          cpas   @ c:= '\\n'                         @ c:= '(:10:)'
          occ    @ cuont := 2                        @ count := 2
          occ    @ count += 2                        @ count := count + 2
          occ    @ count := count MOD 2              @ count := count \\ 2
          occ    @ count := count == 2               @ count := count = 2
          occ    @ count := count != 2               @ count := count <> 2
          occ    @ step()                            @ step
          occ    @ SEQ i = 0 FOR 3~    SKIP          @ SEQ i = [0 FOR 3]~    SKIP
          occ    @ ^VAR x~SKIP                       @ ^VAR x :~SKIP
          occ    @ ^PROC p =~  SKIP~p                @ ^PROC p =~  SKIP :~p
          occ    @ ^SEQ~\tSKIP                       @ ^SEQ~  SKIP
          alva   @ instr(cuont)                      @ instr(count)
          alva   @ mov(1, st[2])                     @ move(1, st[2])
          alva   @ clear(count)                      @ clear(st[count])
          alva   @ again: branch(again)              @ do again: branch(again)
          """)
  void theFixOfTheFirstErrorGivesASoundText(String ending, String faulty, String mended) {
    Analysis analysis = Texts.analyse("p." + ending, framed(ending, faulty));
    Span place =
        analysis.diagnostics().stream()
            .filter(Diagnostic::isError)
            .findFirst()
            .orElseThrow()
            .span();
    List<QuickFix> fixes = QuickFix.near(analysis, place);
    assertThat(fixes).as(analysis.compilation().messages()).isNotEmpty();

    String result = TextEdit.apply(fixes.get(0).edits(), analysis.source().text());
    assertThat(result).isEqualTo(framed(ending, mended));
    assertThat(Texts.analyse("p." + ending, result).diagnostics()).noneMatch(Diagnostic::isError);
  }

  @Test
  void titlesSayWhatChangesAndTheFixAtTheCaretComesFirst() {
    String text = framed("edison", "cuont := 2; step; count := count%2;");
    Analysis analysis = Texts.analyse("p.edison", text);
    int sign = text.indexOf('%');
    assertThat(QuickFix.near(analysis, new Span(sign, sign)))
        .extracting(QuickFix::title)
        .startsWith("Change to 'mod'")
        .contains("Remove ';'");
    assertThat(QuickFix.near(analysis, new Span(0, 0))).isEmpty();
  }

  @Test
  void helpThatTakesThePlaceOfAGuessTakesItsFixAway() {
    String text =
        "proc m var count: int proc a begin mount end proc mount begin skip end begin a end";
    assertThat(QuickFix.near(Texts.analyse("p.edison", text), new Span(0, 0))).isEmpty();
  }

  private static String framed(String ending, String part) {
    String text = part.replace('~', '\n');
    return text.startsWith("^") ? text.substring(1) : FRAMES.get(ending).replace("%s", text);
  }
}
