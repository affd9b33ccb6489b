package edison.app.workbench.window;

import static edison.app.workbench.EventThread.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import edison.app.Cli;
import edison.app.workbench.EventThread;
import edison.app.workbench.document.LineMark;
import edison.app.workbench.document.OpenText;
import edison.app.workbench.run.RunChoices;
import edison.panel.machine.Processor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RunningTest {
  @TempDir private Path home;
  private Backstage stage;

  @BeforeEach
  void setUp() {
    stage = new Backstage(home);
  }

  @AfterEach
  void tearDown() {
    stage.close();
  }

  @Test
  void aTextWithAMistakeIsNotRun() {
    run(stage.write(".edison", "proc main\nbegin\n  x := 1\nend"));
    stage.awaitStatus("has 1 mistake");
    eventually(
        () ->
            assertThat(stage.marks)
                .extracting(LineMark::line, LineMark::label)
                .containsExactly(tuple(3, "undeclared name")));
  }

  @Test
  void aParameterThatNothingSuppliesIsShownAtItsLine() {
    run(stage.write(".edison", "proc main(\nproc wirte(c, d: char))\nbegin skip end"));
    eventually(() -> assertThat(stage.marks).extracting(LineMark::line).containsExactly(2));
    eventually(() -> assertThat(stage.terminal().screen().text()).contains("wirte"));
  }

  @ParameterizedTest
  @EnumSource(Processor.class)
  void aFailureMarksItsLineAndItsCaller(Processor processor) {
    EventThread.run(() -> stage.desk.choices().setProcessor(processor));
    run(
        stage.write(
            ".edison", "proc main\nproc p(n: int)\nbegin n := 1 div n end\nbegin\n  p(0)\nend"));
    eventually(
        () ->
            assertThat(stage.marks)
                .extracting(LineMark::line, LineMark::label)
                .startsWith(tuple(3, "range limit exceeded")));
    eventually(() -> assertThat(stage.marks).extracting(LineMark::line).containsExactly(3, 5));
  }

  @Test
  void aDeadlockMarksWhoWaitsWhere() {
    run(
        stage.write(
            ".edison",
            "proc main\nbegin cobegin\n1 do when false do skip end\nalso 2 do when false do skip end\nend end"));
    eventually(
        () ->
            assertThat(stage.marks)
                .extracting(LineMark::line, LineMark::label)
                .containsExactly(tuple(3, "deadlock: process 1"), tuple(4, "deadlock: process 2")));
  }

  @Test
  void aTextEditedDuringItsRunGetsNoMarks() {
    OpenText text =
        stage.write(
            ".edison", "proc main(proc read(var c: char))\nvar c: char\nbegin read(c); halt end");
    run(text);
    stage.awaitStatus("waiting for a key");
    EventThread.run(() -> stage.desk.workspace().edit(text, "\n" + text.text()));
    stage.terminal().type("\n");
    stage.awaitStatus("halt");
    assertThat(EventThread.get(() -> stage.marks)).isEmpty();
  }

  @Test
  void aSeedGivesTheRunThatTheCommandLineGives() throws IOException {
    String text =
        """
        proc main(proc write(c: char))
          proc say(c: char) var i: int
          begin i := 0; while i < 20 do when true do write(c) end; i := i + 1 end end
        begin cobegin 1 do say('a') also 2 do say('b') end end""";
    Path file = Files.writeString(home.resolve("mixed.edison"), text);
    String expected = Cli.run("run", "--seed", "7", file.toString()).out();
    assertThat(expected).contains("ba");
    EventThread.run(() -> stage.desk.choices().setSeed(OptionalLong.of(7)));
    run(stage.write(".edison", text));
    eventually(() -> assertThat(stage.terminal().screen().text().strip()).isEqualTo(expected));
  }

  @Test
  void aSeedAndThePdp11ExcludeEachOther() {
    RunChoices choices = stage.desk.choices();
    EventThread.run(
        () -> {
          choices.setProcessor(Processor.PDP11);
          choices.setSeed(OptionalLong.of(3));
          assertThat(choices.processor()).isEqualTo(Processor.CORE);
          choices.setProcessor(Processor.PDP11);
          assertThat(choices.seed()).isEmpty();
        });
  }

  @Test
  void aSiblingLanguageReadsCorrectedLinesButNotOnThePdp11() {
    OpenText text =
        stage.write(".sp", "program p; var n: integer; begin readln(n); writeln(2 * n:1) end.");
    run(text);
    stage.awaitStatus("waiting for a key");
    stage.terminal().type("29\b1\n");
    eventually(() -> assertThat(stage.terminal().screen().text()).startsWith("21\n42"));
    EventThread.run(() -> stage.desk.choices().setProcessor(Processor.PDP11));
    run(text);
    eventually(() -> assertThat(stage.prompts.said).singleElement().asString().contains("PDP-11"));
  }

  @Test
  void anAlvaTextRunsOnABarePdp11() {
    run(stage.write(".alva", "const screen = #177566\ndo start: move(42, st[screen])  instr(0)"));
    stage.awaitStatus("halted");
    eventually(() -> assertThat(stage.terminal().screen().text()).startsWith("*"));
  }

  @Test
  void aDamagedObjectFileIsRefusedWithItsName() {
    EventThread.run(() -> stage.desk.runs().runObjectCode("junk", new byte[] {1, 2, 3}));
    assertThat(stage.prompts.said).singleElement().asString().startsWith("junk: ");
  }

  private void run(OpenText text) {
    EventThread.run(() -> stage.desk.runs().run(text));
  }
}
