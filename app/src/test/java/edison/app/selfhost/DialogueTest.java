package edison.app.selfhost;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.session.run.Engine;
import edison.disks.SampleDisks;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.FileContent;
import edison.vm.diskette.FileName;
import edison.vm.diskette.Geometry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The questions of compile and alva, and what they do to the diskettes. */
class DialogueTest {
  private static final String SOUND = "proc p begin skip end";
  private static final String GREETING =
      SampleDisks.prefixText() + "begin writeline(display, line('hello', nl)) end";

  @ParameterizedTest
  @EnumSource(Engine.class)
  void compilesACommandSilently(Engine engine) throws IOException {
    Bench bench = new Bench(engine);
    List<String> before = bench.names(0);
    Bench.Outcome outcome = bench.translate("compile\ntext\ncode\n1\nno\n", GREETING);
    assertThat(outcome.screen())
        .isEqualTo(
            "compile\n  Text name = text\n  Code name = code\n  Code drive = 1\n  Compute check sums? no\n\n\7\nCommand = ");
    assertThat(bench.names(0)).isEqualTo(before);
    assertThat(bench.names(1)).containsExactlyInAnyOrder("text", "code");
    assertThat(bench.type("code\n")).startsWith("code\nhello\n");
    assertThat(bench.drive(0).check()).isEmpty();
    assertThat(bench.drive(1).check()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void notesComeInTheOrderOfTheLinesAndTheOldCodeGoes(Engine engine) throws IOException {
    Bench bench = new Bench(engine);
    bench.translate("compile text code 0 no\n", SOUND);
    assertThat(bench.names(0)).contains("code");
    Bench.Outcome outcome =
        bench.translate(
            "compile text code 0 no\n",
            "proc p var i: int\nbegin i := true;\n j := k;\n i := 99999;\n i := (1\nend");
    assertThat(outcome.notes())
        .containsExactly(
            "line    2 invalid type",
            "line    3 undeclared name",
            "line    4 numeral out of range",
            "line    6 invalid syntax");
    assertThat(bench.names(0)).doesNotContain("code", "temp1", "temp2");
    assertThat(bench.compile(SOUND).notes()).isEmpty();
  }

  @Test
  void checkSumsDependOnTheText() throws IOException {
    Bench bench = new Bench(Engine.CORE);
    Bench.Outcome outcome = bench.translate("compile text code 1 yes\n", SOUND);
    assertThat(outcome.screen()).contains("check sums ready (see notes on disk)\n");
    assertThat(outcome.code()).isPresent();
    assertThat(String.join("\n", outcome.notes()))
        .matches("(text {9}check sums = [ \\d]{14}\n\n?){5}");
    List<String> renamed =
        bench.translate("compile text code 1 yes\n", SOUND.replace(" p ", " q ")).notes();
    assertThat(renamed.get(0)).isNotEqualTo(outcome.notes().get(0));
    assertThat(renamed.subList(1, renamed.size()))
        .isEqualTo(outcome.notes().subList(1, renamed.size()));
  }

  @ParameterizedTest
  @CsvSource({
    "compile missing, missing       unknown",
    "compile text text 1, code would replace text",
    "alva text text 1, code would replace text",
    "compile text temp1, name of a work file",
    "compile text code 2, drive no invalid",
    "compile text edit 0, edit          protected",
    "edison1, not a command"
  })
  void aRefusalChangesNothing(String command, String message) throws IOException {
    Bench bench = new Bench(Engine.CORE);
    assertThat(bench.translate(command + "\n", SOUND).screen()).contains(message);
    assertThat(bench.drive(0).toRawImage()).isEqualTo(SampleDisks.system().toRawImage());
    assertThat(bench.file(1, "text").orElseThrow().text()).isEqualTo(SOUND);
  }

  @Test
  void aFullDisketteKeepsItsFiles() throws IOException {
    Diskette full = Diskette.empty();
    full.add(FileName.of("text"), FileContent.ofText(SOUND));
    full.add(
        FileName.of("ballast"),
        FileContent.ofText("b".repeat(full.freePages() * Geometry.PAGE_WORDS)));
    byte[] before = full.toRawImage();
    Bench bench = new Bench(Engine.CORE);
    bench.insert(full);
    assertThat(bench.type("compile text code 1 no\n")).contains("disk limit");
    assertThat(full.toRawImage()).isEqualTo(before);
  }

  @Test
  void takesTabsAndCarriageReturnsAndStopsAtTheEndMark() throws IOException {
    assertThat(new Bench(Engine.CORE).compile("proc\tp\r\nbegin\fskip end\u0019 ?").code())
        .isEqualTo(Cases.hostCode("proc p\nbegin skip end"));
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void alvaGivesTheRecordedImages(Engine engine) throws IOException {
    Bench bench = new Bench(engine);
    for (Path text : Cases.in("alva", ".alva")) {
      assertThat(bench.assemble(Cases.text(text)).code())
          .as(text.toString())
          .contains(FileContent.ofBytes(Files.readAllBytes(Cases.beside(text, ".bin"))));
    }
  }

  @Test
  void alvaNotesEachKindOfMistake() throws IOException {
    Bench.Outcome outcome =
        new Bench(Engine.CORE)
            .assemble(
                """
        word a word a
        reg r(8)
        do start: branch(nowhere)
          clear(a)
        pad 1
        trap 2: start, 0
        const big = 40000
        do last: move(1 r)
        """);
    assertThat(outcome.notes())
        .containsExactly(
            "line    1 ambiguous name",
            "line    2 invalid declaration",
            "line    3 undeclared name",
            "line    4 invalid name kind",
            "line    5 invalid padding",
            "line    6 invalid trap",
            "line    7 out of range",
            "line    8 invalid syntax");
    assertThat(outcome.code()).isEmpty();
  }
}
