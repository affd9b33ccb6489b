package edison.app.family;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.app.ScriptedTerminal;
import edison.app.session.debug.Debugging;
import edison.app.session.program.Executable;
import edison.app.session.run.Engine;
import edison.app.session.run.Scheduling;
import edison.compiler.Compilation;
import edison.compiler.registry.Languages;
import edison.compiler.source.SourceText;
import edison.vm.Machine;
import edison.vm.Stop;
import edison.vm.debug.Debugger;
import edison.vm.debug.Goal;
import edison.vm.debug.ProcessView;
import edison.vm.device.Peripherals;
import edison.vm.device.Printer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same commands and the same debugger serve every language. */
class OneMachineTest {
  private static final Path EXAMPLES = Cli.ROOT.resolve("sample-disks/examples");

  @TempDir Path folder;

  static Stream<Path> examples() {
    return Stream.of("buffer", "philosophers", "sieve")
        .flatMap(
            name ->
                Stream.of(".sp", ".occ", ".cpas").map(ending -> EXAMPLES.resolve(name + ending)));
  }

  private static Executable compile(SourceText source) throws Exception {
    Compilation compilation = Languages.compile(source);
    assertThat(compilation.messages()).isEmpty();
    return Executable.of(compilation);
  }

  private static Peripherals devices() {
    return new Peripherals(new ScriptedTerminal(""), Printer.NONE);
  }

  private static Debugger debug(SourceText source, Scheduling scheduling) throws Exception {
    return Debugging.of(compile(source), scheduling, devices()).debugger();
  }

  private static Stop finish(Machine machine) {
    Stop stop = machine.run(1_000_000);
    while (stop instanceof Stop.SliceUsed) {
      stop = machine.run(1_000_000);
    }
    return stop;
  }

  /** All that the process table and the variables show. */
  private static List<String> shown(Debugger debugger) {
    List<String> lines = new ArrayList<>();
    for (ProcessView process : debugger.view().processes()) {
      if (process.state() != ProcessView.State.ENDED) {
        lines.add(
            process.name()
                + " at "
                + process.line()
                + process.awaited().map(what -> " for " + what).orElse(""));
        process.calls().stream()
            .flatMap(call -> call.variables().stream())
            .forEach(variable -> lines.add(variable.name() + " = " + variable.text()));
      }
    }
    return lines;
  }

  @ParameterizedTest
  @MethodSource("examples")
  void aSeedGivesTheSameLinesAsAPlainRunInOneOrder(Path file) {
    Cli.Result seeded = Cli.run("run", "--seed", "11", file.toString());

    assertThat(seeded).isEqualTo(Cli.run("run", "--seed", "11", file.toString()));
    assertThat(seeded.status()).isZero();
    assertThat(seeded.out().lines().toList())
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(
            Cli.run("run", file.toString()).out().lines().toList());
  }

  @ParameterizedTest
  @MethodSource("examples")
  void steppingBackShowsEveryEarlierMomentAgain(Path file) throws Exception {
    Debugger debugger = debug(SourceText.read(file), new Scheduling.Seeded(5));
    Map<Long, List<String>> moments = new HashMap<>();
    for (int step = 0; step < 80; step++) {
      moments.put(debugger.view().moment(), shown(debugger));
      debugger.aim(Goal.of(Goal.Kind.INTO));
      finish(debugger);
    }

    while (debugger.stepBack()) {
      assertThat(shown(debugger)).isEqualTo(moments.get(debugger.view().moment()));
    }
    assertThat(finish(debugger)).isEqualTo(Stop.ENDED);
    assertThat(new String(debugger.output(), StandardCharsets.US_ASCII))
        .isEqualTo(Cli.run("run", "--seed", "5", file.toString()).out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"buffer.sp", "buffer.occ", "buffer.cpas"})
  void aPdp11AndItsDiskettesAreRefusedWithTheReason(String name) {
    String file = EXAMPLES.resolve(name).toString();

    assertThat(
            List.of(
                Cli.run("run", "--engine", "pdp11", file),
                Cli.run("compile", "--command", file, "-o", folder.resolve("out").toString())))
        .allSatisfy(
            result -> {
              assertThat(result.status()).isEqualTo(2);
              assertThat(result.err()).contains("more than a PDP-11 has");
            });
    assertThat(folder).isEmptyDirectory();
    assertThat(Cli.run("run", "--limit", "20", file).status()).isEqualTo(5);
    assertThat(Cli.run("disassemble", file).out()).contains("fork");
    assertThat(Cli.run("disassemble", "--registers", file).out()).contains("fork");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      value = {
        "buffer.sp # got a/got b/got c/got d/got e/got f/got g/got h/",
        "philosophers.sp # 1 eats/2 eats/3 eats/4 eats/5 eats/",
        "sieve.sp # 2/3/5/7/11/13/17/19/23/"
      })
  void theSuperPascalExamplesRunAndAreSafe(String name, String lines) {
    String file = EXAMPLES.resolve(name).toString();

    assertThat(Cli.run("run", file).out()).isEqualTo(lines.replace('/', '\n'));
    assertThat(Cli.run("explore", file).out()).contains(": ok: ");
  }

  @Test
  void thePhilosophersDeadlockWhenChangedAsTheirCommentSuggests() throws IOException {
    String text =
        Files.readString(EXAMPLES.resolve("philosophers.sp")).replace("if odd(n)", "if true");
    Path file = Files.writeString(folder.resolve("p.sp"), text);

    assertThat(Cli.run("explore", file.toString()).status()).isEqualTo(4);
  }

  @Test
  void theTableSaysWhichChannelAndShowsTheVariablesAroundAProcess() throws Exception {
    String text =
        """
        program p; type link = *(real); var a, b: link; s: string;
        begin open(a); s := 'ab';
          parallel send(a, 1.5) |
            forall i := 4 to 4 do
              assume i = 4
          end
        end.
        """;
    Debugger debugger = debug(SourceText.of("p.sp", text), Scheduling.PLAIN);
    debugger.setBreakpoints(Set.of(5));

    assertThat(finish(debugger)).isEqualTo(Stop.PAUSED);
    assertThat(shown(debugger))
        .containsSubsequence(
            "program at 3 for the processes that it has started",
            "process 1 at 3 for a receiver of 1.5 on a",
            "process 2.1 (i = 4) at 5",
            "i = 4",
            "b = none",
            "s = 'ab'");
  }

  @Test
  void aStepIsAWholeStatement() throws Exception {
    String text =
        """
        program p; var i: integer;
        begin writeln('a', 1, 2.0);
          for i := 1 to 2 do
            case i of
              1: write('b', 'c');
              2:
            end
        end.
        """;
    Debugger debugger = debug(SourceText.of("p.sp", text), Scheduling.PLAIN);
    List<Integer> lines = new ArrayList<>();
    debugger.aim(Goal.of(Goal.Kind.INTO));
    while (finish(debugger) instanceof Stop.Paused) {
      lines.add(debugger.view().processes().get(0).line());
      debugger.aim(Goal.of(Goal.Kind.INTO));
    }

    assertThat(lines).containsExactly(2, 3, 4, 5, 3, 4, 3, 8);
  }

  @Test
  void aSearchFindsARaceBehindSic() throws IOException {
    String text =
        """
        program p; type row = array [1..70000] of integer; var a: row;
        begin [sic] forall i := 1 to 3 do a[70000 - i %s] := i end.
        """;
    Path apart = Files.writeString(folder.resolve("apart.sp"), text.formatted(""));
    Path racing = Files.writeString(folder.resolve("racing.sp"), text.formatted("div 2"));

    assertThat(Cli.run("explore", apart.toString()).status()).isZero();
    Cli.Result race = Cli.run("explore", racing.toString());
    assertThat(race.status()).isEqualTo(6);
    assertThat(race.out() + race.err()).contains("a[69999]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "[sic] both(a[1], a[1]) # 6",
        "[sic] both(a[1], a[2]) # 0",
        "[sic] through(a[2], a[2]) # 6",
        "[sic] beside(g) # 6",
        "again(1, a[1], g) # 6"
      })
  void aSearchFindsARaceBetweenTwoNamesThatSicLetsACallGive(String call, int status)
      throws IOException {
    String again =
        """
        procedure again(n: integer; var x, y: integer);
        begin if n > 0 then [sic] again(0, x, x) else parallel x := 1 | y := 2 end end;
        """;
    String text =
        """
        program p; type row = array [1..2] of integer; var a: row; g: integer;
        procedure both(var x, y: integer); begin parallel x := 1 | y := 2 end end;
        procedure through(var x, y: integer); begin both(x, y) end;
        procedure beside(var x: integer); begin parallel x := 1 | write(g) end end;
        %s begin %s end.
        """
            .formatted(call.startsWith("again") ? again : "", call);
    Path file = Files.writeString(folder.resolve("p.sp"), text);

    assertThat(Cli.run("explore", file.toString()).status()).isEqualTo(status);
  }

  @Test
  void aSearchTriesEveryReadyGuardAndItsScheduleReplays() throws IOException {
    String text = "VAR x :\nALT\n  SKIP\n    SKIP\n  SKIP\n    x := 1 / x\n  SKIP\n    SKIP\n";
    String file = Files.writeString(folder.resolve("p.occ"), text).toString();
    String schedule = folder.resolve("schedule").toString();

    assertThat(Cli.run("run", file).status()).isZero();
    assertThat(Cli.run("explore", "--save", schedule, file).status()).isEqualTo(3);
    assertThat(Cli.run("run", "--schedule", schedule, file).status()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "count(17, n)",
        "begin forall i := 1 to 300000 do assume i > 0; n := 131072 end",
      })
  void shortLivedProcessesReuseTheirStore(String statement) throws Exception {
    String text =
        """
        program p; var n: integer;
        procedure count(depth: integer; var leaves: integer); var a, b: integer;
        begin leaves := 1;
          if depth > 0 then
            begin parallel count(depth - 1, a) | count(depth - 1, b) end; leaves := a + b end
        end;
        begin %s; assume n = 131072 end.
        """;
    Executable program = compile(SourceText.of("p.sp", text.formatted(statement)));
    Machine machine = Engine.CORE.load(program, Scheduling.PLAIN, devices());

    assertThat(finish(machine)).isEqualTo(Stop.ENDED);
    assertThat(machine.examine(2 * 300_000)).as("a word for each process").isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--limit=100000000", "--seed=1"})
  void aHundredThousandProcessesCanBeAlive(String option) {
    assertThat(Cli.run("run", option, Cli.ROOT.resolve("bench/programs/crowd.sp").toString()).out())
        .isEqualTo("100000\n");
  }
}
