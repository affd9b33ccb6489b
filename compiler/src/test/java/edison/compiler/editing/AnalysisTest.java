package edison.compiler.editing;

import static org.assertj.core.api.Assertions.assertThat;

import edison.compiler.registry.Languages;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import java.util.List;
import org.junit.jupiter.api.Test;

class AnalysisTest {
  private static final String TEXT =
      """
      proc main
      var count: int
        proc step(size: int)
        begin
          count := count + size
        end
      begin if true do
          step(cuont) end
      end
      """;

  private final Analysis analysis = of("p.edison", TEXT);

  @Test
  void foldsNestAndNoTwoStartOnOneLine() {
    assertThat(folds(analysis)).containsExactly("1-9 at 0", "3-6 at 1", "4-6 at 2", "7-9 at 1");
  }

  @Test
  void occamFoldsByIndentation() {
    assertThat(folds(of("p.occ", "SEQ\n  PAR\n    SKIP\n\n    SKIP\n  SKIP\n")))
        .containsExactly("1-6 at 0", "2-5 at 1");
  }

  @Test
  void theCandidatesAreTheNamesInScopeAndTheKeywords() {
    assertThat(analysis.candidatesAt(TEXT.indexOf("count :=")))
        .extracting(Analysis.Candidate::word)
        .containsSubsequence("size", "count", "int", "begin");
    assertThat(analysis.candidatesAt(TEXT.indexOf("cuont")))
        .extracting(Analysis.Candidate::word)
        .contains("step")
        .doesNotContain("size");
  }

  @Test
  void occamsWordsAreOfferedInCapitalsAndItsNamesHavePeriods() {
    Analysis occam = of("p.occ", "VAR in.use :\nin.u");
    assertThat(occam.candidatesAt(13))
        .extracting(Analysis.Candidate::word)
        .contains("SEQ")
        .doesNotContain("seq");
    assertThat(occam.wordBefore(17)).isEqualTo(new Span(13, 17));
  }

  @Test
  void aPlaceIsExplainedByItsMistakeOrElseItsDeclaration() {
    assertThat(analysis.explain(TEXT.indexOf("cuont"))).endsWith("did you mean 'count'?");
    assertThat(analysis.explain(TEXT.indexOf("count :="))).containsExactly("var count: int");
    assertThat(analysis.explain(0)).isEmpty();
  }

  @Test
  void theFirstPlaceFollowsTheLast() {
    assertThat(analysis.nextProblem(TEXT.length()).map(Span::start))
        .contains(TEXT.indexOf("cuont"));
    assertThat(analysis.nextMatchingWord(TEXT.indexOf("if")).map(Span::start))
        .contains(TEXT.indexOf("end\nend"));
    assertThat(analysis.nextMatchingWord(TEXT.lastIndexOf("end")).map(Span::start))
        .contains(TEXT.lastIndexOf("begin"));
  }

  @Test
  void itDescribesItsTextWithAnyLineEnds() {
    assertThat(analysis.describes("p.edison", TEXT.replace("\n", "\r\n"))).isTrue();
    assertThat(analysis.describes("p.edison", TEXT + " ")).isFalse();
    assertThat(analysis.describes("p.sp", TEXT)).isFalse();
  }

  private static Analysis of(String name, String text) {
    return new Analysis(Languages.forFile(name), SourceText.of(name, text));
  }

  private static List<String> folds(Analysis analysis) {
    SourceText source = analysis.source();
    return analysis.folds().stream()
        .map(
            fold ->
                "%d-%d at %d"
                    .formatted(
                        source.line(fold.span().start()),
                        source.line(fold.span().end()),
                        fold.depth()))
        .toList();
  }
}
