package edison.compiler.editing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenameTest {
  private static final String EDISON =
      """
      proc main(proc write(c: char))
      record pair (left, right: int)
      var total: int; p: pair
        pre proc add(size: int)
        post proc add(size: int)
        var spare: int
        begin "total" TOTAL := total + size + p.left end
      begin total := 0; add(1) end
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      textBlock =
          """
          p.edison > proc m var @: int/proc q var x: int begin x := 1 end/begin @ := 1 "x" end
          p.edison > proc m record r (@: int) var v: r begin v.@ := 1 end
          p.edison > proc m pre proc @ post proc @ begin skip end begin @ end
          p.cpas   > type r = record @: integer end; var x: r; begin with x do @:= 1; x.@:= 2 end.
          p.cpas   > type m = monitor; procedure entry @; begin end; begin end; var x: m; begin init x; x.@ end.
          p.sp     > program p; function @: integer; begin @ := 1 end; begin writeln(@, 'x') end.
          p.sp     > program p; begin forall @ := 1 to 2 do assume @ = @ end.
          p.occ    > VAR @, x.y :/SEQ/  @ := 1/  SEQ x = [0 FOR 2]/    x.y := x -- x
          p.alva   > const @ = 2/do start: add(@, st[@])
          """)
  void changesTheDeclarationAndItsUsesAndNothingElse(String file, String marked) {
    String text = marked.replace('/', '\n');
    String old = file.equals("p.cpas") ? "y" : "x";
    Analysis analysis = Texts.analyse(file, text.replace("@", old));
    assertThat(Texts.after(Rename.of(analysis, text.indexOf('@'), "fresh"), analysis))
        .isEqualTo(text.replace("@", "fresh"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      textBlock =
          """
          total: > p      > The name 'p' would make a mistake in line 3: ambiguous name
          total: > SPARE  > In line 7, 'SPARE' would then stand for what line 6 declares.
          spare  > total  > In line 7, 'total' would then stand for what line 6 declares.
          total: > While  > 'While' is a reserved word of Edison.
          total: > a.b    > A name in Edison is a letter
          total: > ``     > A name in Edison is a letter
          write  > print  > The name of a program's parameter says which service
          char   > letter > 'char' is a standard name.
          begin  > start  > There is no name here
          """)
  void refusesWithAReason(String at, String name, String reason) {
    Change change = Rename.of(Texts.analyse("p.edison", EDISON), EDISON.indexOf(at), name);
    assertThat(Texts.reason(change)).startsWith(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
          p.occ  > VAR a :/VAR @ :/@ := a                                                > a
          p.occ  > CHAN @ :/screen ! 1                                                   > screen
          p.sp   > program p; const @ = 1; begin writeln(maxint) end.                    > maxint
          p.cpas > var r: record a: integer end; @: integer; begin with r do @:= 1 end.  > a
          """)
  void refusesACaptureThatWouldCompile(String file, String marked, String name) {
    String text = marked.replace('/', '\n');
    Analysis analysis = Texts.analyse(file, text.replace("@", "x"));
    assertThat(Texts.reason(Rename.of(analysis, text.indexOf('@'), name)))
        .contains("would then stand for");
  }

  @Test
  void refusesATextWithAnError() {
    Analysis analysis = Texts.analyse("p.edison", EDISON.replace("add(1)", "add(1"));
    assertThat(Texts.reason(Rename.of(analysis, EDISON.indexOf("total"), "sum")))
        .contains("line 8");
  }

  @Test
  void mayChangeOnlyTheCaseOrHideANameThatIsNotUsed() {
    Analysis analysis = Texts.analyse("p.edison", EDISON);
    assertThat(Texts.after(Rename.of(analysis, EDISON.indexOf("total"), "Total"), analysis))
        .contains("\"total\" Total := Total +");
    assertThat(Texts.after(Rename.of(analysis, EDISON.indexOf("spare"), "right"), analysis))
        .contains("var right: int");
  }
}
