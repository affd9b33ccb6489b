package edison.disks.system;

import static org.assertj.core.api.Assertions.assertThat;

import edison.disks.SampleDisks;
import edison.vm.Stop;
import edison.vm.device.Peripherals;
import edison.vm.device.Printer;
import edison.vm.diskette.Area;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.FileContent;
import edison.vm.diskette.MemoryMedium;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Given the same keys, the two processors leave the same screen, paper and files. */
class SameSessionTest {
  private static final long MOST_STEPS = 2_000_000_000;

  private record Traces(String screen, String paper, Map<String, FileContent> files) {}

  @Test
  void afterCompilingAndPrinting() throws IOException {
    Traces traces =
        onBoth(
            "compile greettext greet 1 no\rgreet\r"
                + "copy greettext second 0\rprint second\rcompare second greettext\r"
                + "rename 1 greet hello\rlist 1\rdump hello\r    \r",
            "var i: int begin i := 0; while i < 3 do writeint(display, i, 4); i := i + 1 end end");

    assertThat(traces.screen()).contains("   0   1   2");
    assertThat(traces.paper()).contains("writeint(display, i, 4)");
    assertThat(traces.files()).containsKeys("1:hello", "0:second");
  }

  @Test
  void afterEditing() throws IOException {
    String downCutAndType = "\033B\033B\013\"new\"\r";
    String saveAndLeave = "\023\030";

    Traces traces = onBoth("edit greettext\r" + downCutAndType + saveAndLeave, "begin skip end");

    assertThat(traces.files().get("1:greettext").text().lines()).element(2).isEqualTo("\"new\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "halt | greet line \007",
        "x := 1; x := 5 div (x - 1) | range limit exceeded",
        "deeper | variable limit exceeded",
        "obtain(#170000, x) | greet line \0071 processor trap",
        "cobegin 1 do halt also 2 do when false do skip end end | greet line \007",
        "cobegin 1 do when x = 1 do halt end also 2 do x := 1 end | greet line \007",
        "cobegin 1 do fork also 2 do skip end | invalid concurrent statement",
        "cobegin 1 do itself also 2 do skip end | invalid program call",
        "cobegin 1 do skip also 2 do itself end | variable limit exceeded",
        "cobegin 1 do delete(5, progname) end | system line \007",
        "nothing | invalid program call",
        "readsector(0, 2002, block) | disk error push return to continue",
        "cursor(3, 80); erase | \033Y\"o\033J"
      })
  void afterWhatOnlyTheKernelDoes(String statement, String shown) throws IOException {
    String block =
        """
        var x: int; block: sector
        proc deeper var big: stream begin deeper end
        proc fork begin cobegin 1 do skip also 2 do skip end end
        lib proc itself [load(progname)]
        proc empty: program
        array words [1:12300] (int)
        begin val empty:words[13] := 100; val empty:words[14] := 0 end
        lib proc nothing [empty]
        begin x := 0; %s end
        """;

    Traces traces = onBoth("compile greettext greet 1 no\rgreet\rs", block.formatted(statement));

    assertThat(traces.screen()).contains(shown).doesNotContain("compilation errors");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void afterRandomCommands(int seed) throws IOException {
    var random = new Random(seed);
    List<String> names = List.of("greettext", "manual", "one", "two");
    List<String> forms =
        List.of(
            "create D N", "delete D N", "unprotect D N", "rename D N N", "copy N N D", "list D");
    var keys = new StringBuilder();
    for (int count = 0; count < 40; count++) {
      for (String word : forms.get(random.nextInt(forms.size())).split(" ", -1)) {
        keys.append(
            switch (word) {
              case "D" -> " " + random.nextInt(2);
              case "N" -> " " + names.get(random.nextInt(names.size()));
              default -> word;
            });
      }
      // After a failure the system asks for the 's'; otherwise the line editor takes it out again.
      keys.append("\rs\b\177");
    }

    assertThat(onBoth(keys.toString(), "begin skip end").screen()).contains("entries", "unknown");
  }

  @Test
  void aKernelWithoutASystemSaysSo() throws IOException {
    Diskette diskette = Diskette.empty();
    diskette.writeKernel(FileContent.ofBytes(SampleDisks.kernel()));
    var terminal = new Teletype("");
    var peripherals = new Peripherals(terminal, Printer.NONE);
    peripherals.drive(0).insert(new MemoryMedium(diskette));

    assertThat(Processor.PDP11.boot(peripherals).run(MOST_STEPS)).isInstanceOf(Stop.Halted.class);
    assertThat(terminal.shown()).isEqualTo("no system\r\n");
  }

  @Test
  void theKernelLeavesProgramsAsMuchStoreAsIn1982() {
    assertThat(SampleDisks.kernel()).hasSize(3638);
    assertThat(SampleDisks.system().readSector(Area.KERNEL.firstSector())[0]).isNotZero();
  }

  private static Traces onBoth(String keys, String block) throws IOException {
    Traces traces = session(Processor.PDP11, keys, block);
    Traces onCore = session(Processor.CORE, keys, block);
    assertThat(traces.screen()).isEqualTo(onCore.screen());
    assertThat(traces).isEqualTo(onCore);
    return traces;
  }

  private static Traces session(Processor processor, String keys, String block) throws IOException {
    var computer = new Computer(processor).withText("greettext", SampleDisks.prefixText() + block);
    computer.type(keys);

    Map<String, FileContent> files = new HashMap<>();
    for (int drive = 0; drive < Peripherals.DRIVES; drive++) {
      for (var entry : computer.drive(drive).entries()) {
        files.put(drive + ":" + entry.name(), computer.drive(drive).read(entry.name()));
      }
    }
    return new Traces(computer.output(), computer.paper(), files);
  }
}
