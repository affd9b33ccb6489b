package edison.app.workbench.window;

import static edison.app.workbench.EventThread.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import edison.app.Cli;
import edison.app.workbench.EventThread;
import edison.app.workbench.document.LineMark;
import edison.app.workbench.document.OpenText;
import edison.app.workbench.layout.Layout;
import edison.app.workbench.run.RunChoices;
import edison.compiler.Language;
import edison.compiler.registry.Languages;
import edison.compiler.source.SourceText;
import edison.panel.machine.MachineThread;
import edison.panel.machine.Processor;
import edison.panel.machine.Speed;
import edison.vm.Stop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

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
    eventually(
        () ->
            assertThat(stage.terminal().screen().text().strip().lines())
                .containsExactly(
                    "── untitled.edison · Register core · seed 7 ──",
                    expected,
                    "── finished · seed 7 ──"));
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
    eventually(() -> assertThat(stage.terminal().screen().text()).contains("──\n21\n42\n"));
    EventThread.run(() -> stage.desk.choices().setProcessor(Processor.PDP11));
    run(text);
    eventually(() -> assertThat(stage.prompts.said).singleElement().asString().contains("PDP-11"));
  }

  @Test
  void anAlvaTextRunsOnABarePdp11() {
    run(stage.write(".alva", "const screen = #177566\ndo start: move(42, st[screen])  instr(0)"));
    stage.awaitStatus("halted");
    eventually(() -> assertThat(stage.terminal().screen().text()).contains("──\n*"));
  }

  @Test
  void aDamagedObjectFileIsRefusedWithItsName() {
    EventThread.run(() -> stage.desk.runs().runObjectCode("junk", new byte[] {1, 2, 3}));
    assertThat(stage.prompts.said).singleElement().asString().startsWith("junk: ");
  }

  static List<Language> languages() {
    return Languages.all();
  }

  @ParameterizedTest
  @MethodSource("languages")
  void aNewTextRunsAndWritesATextAndANumber(Language language) {
    EventThread.run(() -> new Documents(stage.desk).create(language));
    OpenText text = EventThread.get(() -> stage.desk.workspace().current().orElseThrow());
    assertThat(text.modified()).isFalse();
    assertThat(Languages.compile(SourceText.of(text.name(), text.text())).diagnostics()).isEmpty();
    run(text);
    awaitTerminal("──\nThe answer is 42\n");
  }

  @Test
  void processesLeftWaitingAreNamedAsOnTheCommandLine() {
    run(
        stage.write(
            ".cpas",
            """
            type gate = monitor; var q: queue;
                procedure entry pass; begin delay(q) end;
              begin end;
              walker = process(g: gate); begin g.pass end;
            var g: gate; w: walker;
            begin init g, w(g) end."""));
    awaitTerminal("left waiting");
    awaitTerminal("── finished");
  }

  @Test
  void theNextSeedRunsTheSameTextAgain() {
    run(stage.example("race.edison"));
    awaitTerminal("── race.edison · Register core · no seed ──\n6\n── finished · no seed ──");
    stage.write(".edison", "another text in front");
    for (int seed = 1; seed <= 2; seed++) {
      EventThread.run(stage.desk.reruns().nextSeed::perform);
      awaitTerminal("── race.edison · Register core · seed " + seed + " ──");
      awaitTerminal("── finished · seed " + seed + " ──");
    }
  }

  @Test
  void aFailedRunIsDebuggedWithItsKeysUpToItsFailure() {
    OpenText text =
        stage.write(".sp", "program p; var n: integer;\nbegin readln(n);\nn := 1 div (n - 7) end.");
    run(text);
    stage.awaitStatus("waiting for a key");
    stage.terminal().type("7\n");
    awaitTerminal("── failed · no seed ──");
    EventThread.run(stage.desk.reruns().debug::perform);
    eventually(
        () ->
            assertThat(stage.desk.debugging().snapshot().flatMap(shown -> shown.view().end()))
                .containsInstanceOf(Stop.Failed.class));
  }

  @Test
  void aRunWhoseTextHasChangedCannotBeDebugged() {
    OpenText text = stage.example("hello.edison");
    run(text);
    eventually(() -> assertThat(stage.desk.reruns().debug.isEnabled()).isTrue());
    EventThread.run(() -> stage.desk.workspace().edit(text, " " + text.text()));
    assertThat(stage.desk.reruns().debug.isEnabled()).isFalse();
    assertThat(stage.desk.reruns().nextSeed.isEnabled()).isTrue();
  }

  @ParameterizedTest
  @EnumSource(Processor.class)
  void theLampsAreShownAtThePaceOf1982UntilTheRunEnds(Processor processor) {
    MachineThread machine = stage.desk.operator().machine();
    EventThread.run(() -> stage.desk.choices().setProcessor(processor));
    run(stage.example("lights.edison"));
    eventually(() -> assertThat(machine.speed()).isEqualTo(Speed.PACE_OF_1982));
    eventually(() -> assertThat(stage.layout).isEqualTo(Layout.MACHINE));
    // The scanner is three lamps wide.
    eventually(
        () ->
            assertThat(Integer.bitCount(machine.snapshot().lamps().data().number())).isEqualTo(3));
    EventThread.run(stage.desk::stop);
    assertThat(machine.speed()).isEqualTo(Speed.FLAT_OUT);
    awaitTerminal("── stopped · no seed ──");
  }

  @Test
  void theChoiceAndThePanelNameOneProcessor() {
    EventThread.run(stage.desk.runs()::standBy);
    awaitProcessor(Processor.CORE);
    EventThread.run(stage.desk.runs()::loadBlankPdp11);
    awaitProcessor(Processor.PDP11);
    stage.example("hello.edison");
    EventThread.run(stage.desk.debugging()::debug);
    awaitProcessor(Processor.CORE);
    EventThread.run(() -> stage.desk.choices().setProcessor(Processor.PDP11));
    awaitProcessor(Processor.PDP11);
  }

  private void awaitProcessor(Processor processor) {
    eventually(
        () -> {
          assertThat(stage.desk.choices().processor()).isEqualTo(processor);
          assertThat(stage.desk.operator().machine().snapshot().processor()).contains(processor);
        });
  }

  private void awaitTerminal(String words) {
    eventually(() -> assertThat(stage.terminal().screen().text()).contains(words));
  }

  private void run(OpenText text) {
    EventThread.run(() -> stage.desk.runs().run(text));
  }
}
