package edison.app.selfhost;

import edison.app.generated.GeneratedTexts;
import edison.app.session.run.Engine;
import edison.disks.SampleDisks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The recorded cases, which the compiler in Java passes, go the same way on the system. */
class CompileCasesTest {
  @ParameterizedTest
  @EnumSource(Engine.class)
  void programsGetTheSameCode(Engine engine) throws IOException {
    Bench bench = new Bench(engine);
    SoftAssertions softly = new SoftAssertions();
    for (Path program : Cases.in("programs", ".edison")) {
      expectSameCode(softly, bench, program.getFileName().toString(), Cases.text(program));
    }
    softly.assertAll();
  }

  @Test
  void soDoTheServiceCasesAndTheExamples() throws IOException {
    Bench bench = new Bench(Engine.CORE);
    SoftAssertions softly = new SoftAssertions();
    for (Path program : Cases.in("services", ".edison")) {
      expectSameCode(softly, bench, program.getFileName().toString(), Cases.text(program));
    }
    for (Path program : Cases.in("../programs", ".edison")) {
      expectSameCode(softly, bench, program.getFileName().toString(), Cases.text(program));
    }
    for (String example : SampleDisks.exampleNames()) {
      if (example.endsWith(".edison")) {
        // The host gives this mark an instruction that does nothing; the system sees a comment.
        String unmarked = SampleDisks.exampleText(example).replace("@progress", "progress");
        expectSameCode(softly, bench, example, unmarked);
      }
    }
    softly.assertAll();
  }

  @Test
  void soDoGeneratedPrograms() throws IOException {
    Bench bench = new Bench(Engine.CORE);
    SoftAssertions softly = new SoftAssertions();
    for (int seed = 0; seed < 30; seed++) {
      expectSameCode(softly, bench, "seed " + seed, GeneratedTexts.of(seed, seed % 2 == 0));
    }
    softly.assertAll();
  }

  private static void expectSameCode(SoftAssertions softly, Bench bench, String name, String text)
      throws IOException {
    Bench.Outcome outcome = bench.compile(text);
    softly
        .assertThat(outcome.code())
        .as("%s %s %s", name, outcome.notes(), outcome.screen())
        .isPresent()
        .isEqualTo(Cases.hostCode(text));
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void rejectedTextsGetTheRecordedNote(Engine engine) throws IOException {
    Bench bench = new Bench(engine);
    SoftAssertions softly = new SoftAssertions();
    for (Path text : Cases.in("rejected", ".edison")) {
      List<String> recorded =
          List.of(Cases.text(Cases.beside(text, ".error")).strip().split(" ", 2));
      Bench.Outcome outcome = bench.compile(Cases.text(text));
      softly
          .assertThat(outcome.notes())
          .as(text.getFileName().toString())
          .containsExactly("line %4s %s".formatted(recorded.get(0), recorded.get(1)));
      softly.assertThat(outcome.code()).isEmpty();
      softly.assertThat(outcome.screen()).contains("compilation errors (see notes on disk)\n");
    }
    softly.assertAll();
  }
}
