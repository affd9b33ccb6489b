package edison.app.family;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.app.ScriptedTerminal;
import edison.app.session.program.Executable;
import edison.compiler.registry.Languages;
import edison.compiler.source.SourceText;
import edison.vm.Failure.Reason;
import edison.vm.Machine;
import edison.vm.Stop;
import edison.vm.core.Launch;
import edison.vm.core.RegisterCore;
import edison.vm.core.process.Capacity;
import edison.vm.core.register.Style;
import edison.vm.device.Peripherals;
import edison.vm.device.Printer;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each limit of a run, on both sides, in a machine that is small enough to fill at once. */
class CapacityTest {
  private static final Capacity SMALL = new Capacity(300, 1 << 17, 1 << 15);

  private static Stop run(String file, String text) throws Exception {
    Launch usual = Executable.of(Languages.compile(SourceText.of(file, text))).launch();
    Machine machine =
        RegisterCore.load(
            new Launch(usual.name(), usual.code(), usual.architecture(), usual.arguments(), SMALL),
            Style.FAST,
            new Peripherals(new ScriptedTerminal(""), Printer.NONE));
    Stop stop = Stop.SLICE_USED;
    for (int slice = 0; slice < 1000 && stop instanceof Stop.SliceUsed; slice++) {
      stop = machine.run(100_000);
    }
    return stop;
  }

  private static void assertFails(Stop stop, Reason reason, String particulars) {
    assertThat(stop)
        .isInstanceOfSatisfying(
            Stop.Failed.class,
            failed -> {
              assertThat(failed.failure().reason()).isEqualTo(reason);
              assertThat(failed.failure().particulars()).isEqualTo(particulars);
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "p.occ # PAR i = [0 FOR %d]/  WAIT NOW AFTER 1000",
        "p.cpas # type p = process; begin wait end; var all: array (.1..%d.) of p; i: integer;"
            + " begin for i:= 1 to %<d do init all(.i.) end.",
        "p.sp # program p; procedure nest(n: integer);"
            + " begin if n > 0 then parallel nest(n - 1) end end; begin nest(%d) end."
      })
  void processesAlive(String file, String form) throws Exception {
    String text = form.replace('/', '\n');

    assertThat(run(file, text.formatted(SMALL.processes()))).isEqualTo(Stop.ENDED);
    assertFails(
        run(file, text.formatted(SMALL.processes() + 1)),
        Reason.PROCESS_LIMIT,
        "300 processes are alive already");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "p.occ # SEQ/  PAR i = [0 FOR 200]/    WAIT NOW AFTER 5/  screen ! 120",
        "p.cpas # type p = process; begin wait end; var a, b: p; begin init a, b end.",
        "p.sp # program p; begin forall i := 1 to 200 do assume i > 0; write('x') end."
      })
  void aRunThatHasGrownTheStoreCanBeStartedAgain(String file, String text) throws Exception {
    Launch launch =
        Executable.of(Languages.compile(SourceText.of(file, text.replace('/', '\n')))).launch();
    ScriptedTerminal terminal = new ScriptedTerminal("");
    Machine machine =
        RegisterCore.load(launch, Style.FAST, new Peripherals(terminal, Printer.NONE));
    List<String> shown = new ArrayList<>();

    for (int run = 0; run < 2; run++) {
      Stop stop = Stop.SLICE_USED;
      while (stop instanceof Stop.SliceUsed) {
        stop = machine.run(100_000);
      }
      assertThat(stop).isEqualTo(Stop.ENDED);
      shown.add(terminal.shown());
      assertThat(machine.start(0)).isTrue();
    }

    assertThat(shown.get(1)).isEqualTo(shown.get(0).repeat(2));
  }

  @Test
  void endedProcessesDoNotCount() throws Exception {
    assertThat(run("p.occ", "SEQ j = [0 FOR 50]\n  PAR i = [0 FOR 300]\n    WAIT NOW AFTER NOW"))
        .isEqualTo(Stop.ENDED);
  }

  /** The code and the program's first stack take a little over 16 K words. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "p.sp # program p; type link = *(char); var c: link; i: integer;"
            + " begin for i := 1 to 1000 * %d do open(c) end.",
        "p.occ # PAR i = [0 FOR %d]/  VAR v[980] :/  WAIT NOW AFTER 1000"
      })
  void theStore(String file, String form) throws Exception {
    String text = form.replace('/', '\n');

    assertThat(run(file, text.formatted(111))).isEqualTo(Stop.ENDED);
    assertFails(
        run(file, text.formatted(115)), Reason.VARIABLE_LIMIT, "all 131072 words are in use");
  }

  /** A stack doubles, so the limit is met within a factor of two. */
  @Test
  void aStack() throws Exception {
    String text =
        """
        program p; type row = array [1..1000] of integer;
        procedure nest(n: integer); var room: row; begin if n > 1 then nest(n - 1) end;
        begin parallel nest(%d) end end.
        """;

    assertThat(run("p.sp", text.formatted(30))).isEqualTo(Stop.ENDED);
    assertFails(
        run("p.sp", text.formatted(66)),
        Reason.VARIABLE_LIMIT,
        "the calls of a process may take 32768 words");
  }

  @Test
  void theManualGivesTheLimitsOfAnOrdinaryRun() throws IOException {
    Capacity usual = Capacity.STANDARD;

    assertThat(Files.readString(Cli.ROOT.resolve("docs/guide/limits.md")))
        .contains(
            String.format(Locale.ROOT, "| processes alive | 128 | %,d |", usual.processes()),
            String.format(Locale.ROOT, "grows to %,d words (", usual.storeWords()),
            String.format(Locale.ROOT, "grows to %,d words |", usual.stackWords()));
  }
}
