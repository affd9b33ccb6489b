package edison.compiler.registry;

import static org.assertj.core.api.Assertions.assertThat;

import edison.compiler.Compilation;
import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.source.SourceText;
import java.util.List;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class ForeignStatementsTest {
  /** A sound program in each language, in the order of the table's columns. */
  private static final List<SourceText> FRAMES =
      List.of(
          SourceText.of(
              "p.edison",
              "proc main\nvar i: int; c: char\nbegin i := 0;\n  HERE;\n  i := 1\nend\n"),
          SourceText.of(
              "p.cpas", "var i: integer; c: char;\nbegin i := 0;\n  HERE;\n  i := 1\nend.\n"),
          SourceText.of(
              "p.sp",
              "program p;\nvar i: integer; c: char;\nbegin i := 0;\n  HERE;\n  i := 1\nend.\n"),
          SourceText.of("p.occ", "VAR i, c :\nSEQ\n  i := 0\n  HERE\n  i := 1\n"));

  private static Compilation compile(SourceText frame, String statement) {
    return Languages.compile(SourceText.of(frame.name(), frame.text().replace("HERE", statement)));
  }

  /** Advice after an equals sign is a whole statement, which must compile in the habit's place. */
  @ParameterizedTest
  @CsvFileSource(resources = "statements.txt", delimiter = '~', quoteCharacter = '`')
  void getsOneMessageInEachLanguage(
      String statement, String edison, String concurrentPascal, String superPascal, String occam) {
    List<String> columns = List.of(edison, concurrentPascal, superPascal, occam);
    var softly = new SoftAssertions();
    for (int column = 0; column < FRAMES.size(); column++) {
      SourceText frame = FRAMES.get(column);
      String advice = columns.get(column).replaceFirst("^=", "");
      Compilation compilation = compile(frame, statement.translateEscapes());
      List<String> said =
          compilation.diagnostics().stream()
              .map(error -> error.particulars() + " " + error.help().orElse(""))
              .toList();
      softly.assertThat(said).as(frame.name()).hasSize(1).allMatch(one -> one.contains(advice));
      if (columns.get(column).startsWith("=")) {
        softly.assertThat(compile(frame, advice).messages()).isEmpty();
      }
    }
    softly.assertAll();
  }

  @Test
  void theColonsOfNestedDeclarationsMayStandAlone() {
    String text = "PROC a =\n  PROC b =\n    SKIP\n  :\n  b\n:\nVAR x\n:\na\n";

    assertThat(Languages.compile(SourceText.of("p.occam", text)).messages()).isEmpty();
    assertThat(Languages.compile(SourceText.of("p.occam", "SKIP\n:\n")).diagnostics()).hasSize(1);
  }

  @Test
  void otherMistakesAreStillReported() {
    Compilation compilation = compile(FRAMES.get(0), "i := x;\n i++;\n i := y;\n i += 2");

    assertThat(compilation.diagnostics())
        .extracting(error -> compilation.source().text(error.span()))
        .containsExactly("x", "i++", "y", "i += 2");
  }

  @Test
  void aHabitInACommentOrADeclaredNameExplainsNothing() {
    String text =
        "proc main proc assert(b: bool) begin skip end\n"
            + "begin assert(1); \"; i++;\" x := 1 end";

    assertThat(Languages.EDISON.compile(SourceText.of("p", text)).diagnostics())
        .extracting(Diagnostic::message)
        .satisfiesExactly(
            first -> assertThat(first).startsWith("invalid type"),
            second -> assertThat(second).startsWith("undeclared name"));
  }

  @Test
  void everyLanguageTakesTheSpacesOfWordProcessors() {
    for (SourceText frame : FRAMES) {
      for (String space : List.of("\u00A0", "\u202F", "\u2003", " \u200B")) {
        String text = frame.text().replace("HERE", "i := 2").replace(" ", space);

        assertThat(Languages.compile(SourceText.of(frame.name(), text)).messages()).isEmpty();
      }
    }
  }
}
