package edison.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.disks.SampleDisks;
import edison.vm.diskette.FileName;
import edison.vm.vt52.Vt52;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every program of the course does what its comment says, on the host and on the diskette. */
class ExamplesTest {
  private static final String ARROW_UP = "\033A";
  private static final String FIVE_MEALS = "1 eats|2 eats|3 eats|4 eats|5 eats|";

  private record Example(String name, String keys, String lines) {
    String output() {
      return lines.replace('|', '\n');
    }

    @Override
    public String toString() {
      return name;
    }
  }

  private static final List<Example> COURSE =
      List.of(
          new Example("hello", "", "Hello, world!|"),
          new Example(
              "buffer",
              "",
              "put a|put b|put c|      got a|      got b|      got c|"
                  + "put d|put e|put f|      got d|      got e|      got f|"
                  + "put g|put h|      got g|      got h|"),
          new Example("race", "", "6|"),
          new Example("semaphores", "", "hello|good day|goodbye|"),
          new Example("monitor", "", "+50 = 50|-20 = 30|+50 = 80|-70 = 10|"),
          new Example("slots", "", "spring|summer|autumn|winter|"),
          new Example("readers", "", "read 0|read 0|wrote 1|wrote 2|read 2|read 2|"),
          new Example("deadlock", "", FIVE_MEALS),
          new Example("philosophers", "", FIVE_MEALS),
          new Example("sieve", "", "2|3|5|7|11|13|17|19|23|"),
          new Example("ring", "", "D elects D|A follows D|C follows D|B follows D|"),
          new Example("driver", "Hi\nthere.", "HI|THERE|"),
          new Example("alarms", "fq", "fire: call the brigade|the watch is over|"),
          new Example("files", "", " 1   1| 2   4| 3   9| 4  16| 5  25|"),
          new Example("robots", "q", "Robots scrapped: 0|"),
          new Example("lights", " ", "Watch the lamps; a key ends it|"));

  @TempDir Path folder;

  static Stream<Arguments> everyExampleOnEveryProcessor() {
    return COURSE.stream()
        .flatMap(example -> Stream.of("core", "pdp11").map(on -> Arguments.of(example, on)));
  }

  private static String fileOf(String name) {
    return Cli.ROOT.resolve("sample-disks/examples/" + name + ".edison").toString();
  }

  private static String run(String name, String engine, String keys) {
    Cli.Result result = Cli.runWithInput(keys, "run", "--engine=" + engine, fileOf(name));
    assertThat(result.err()).isEmpty();
    assertThat(result.status()).isZero();
    return result.out();
  }

  @ParameterizedTest
  @MethodSource("everyExampleOnEveryProcessor")
  void runs(Example example, String engine) {
    assertThat(run(example.name(), engine, example.keys()).replace("\r\n", "\n"))
        .endsWith(example.output());
  }

  @ParameterizedTest
  @MethodSource("everyExampleOnEveryProcessor")
  void isACommandOnTheExamplesDiskette(Example example, String engine) throws IOException {
    Path system = Files.write(folder.resolve("0.dsk"), SampleDisks.system().toRawImage());
    Path examples = Files.write(folder.resolve("1.dsk"), SampleDisks.examples().toRawImage());
    String keys = "s" + example.name() + "\n" + example.keys();

    Cli.Result result =
        Cli.runWithInput(
            keys, "boot", "--engine=" + engine, system.toString(), examples.toString());

    assertThat(result.status()).as(result.err()).isZero();
    assertThat(result.out().replace("\r\n", "\n"))
        .endsWith(example.output() + "\n\007\nCommand = ");
  }

  @Test
  void theCourseIsWholeHereInTheManualAndOnTheDiskette() throws IOException {
    List<String> names = COURSE.stream().map(Example::name).toList();
    String manual = Files.readString(Cli.ROOT.resolve("docs/guide/examples.md"));
    assertThat(SampleDisks.exampleNames())
        .startsWith(names.stream().map(name -> name + ".edison").toArray(String[]::new));
    assertThat(manual)
        .containsSubsequence(names.stream().map(name -> "| `" + name + "` |").toList());
    assertThat(SampleDisks.examples().read(FileName.of("philosoptext")).text())
        .isEqualTo(SampleDisks.exampleText("philosophers.edison"));
  }

  @ParameterizedTest
  @CsvSource({
    "buffer, 0",
    "race, 6",
    "semaphores, 0",
    "monitor, 0",
    "slots, 0",
    "readers, 0",
    "deadlock, 4",
    "philosophers, 0",
    "sieve, 0",
    "ring, 0"
  })
  void exploringFindsWhatTheManualSays(String name, int status) {
    assertThat(Cli.run("explore", fileOf(name)).status()).isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource({
    "attempt1, 12, --allow-races, 0, ok",
    "attempt1, 12, --allow-races --progress, 4, deadlock: one process",
    "attempt2, 12, --allow-races, 3, halt",
    "attempt3, 12, --allow-races, 0, ok",
    "attempt3, 12, --allow-races --progress, 4, deadlock: 2 processes",
    "attempt4, 12, --allow-races --progress, 7, a livelock",
    "dekker, 12, --allow-races --progress, 0, ok",
    "peterson, 12, --allow-races --progress, 0, ok",
    "outcomes, 8, --allow-races --outputs, 0, 7 outputs",
    "starving, rrrrW, --progress, 7, writer waits",
    "fairness, rrrrW, --progress, 0, ok",
    "livelock, NS, --progress, 7, a livelock",
    "barber, -AB, --progress --outputs, 0, 12 outputs"
  })
  void theClassicsRunAndGetTheirVerdicts(
      String name, String output, String options, int status, String words) {
    Cli.Result result =
        Cli.run(
            Stream.concat(Stream.of("explore", fileOf(name)), Stream.of(options.split(" ")))
                .toArray(String[]::new));

    assertThat(result.status()).isEqualTo(status);
    assertThat(result.out() + result.err()).contains(words);
    assertThat(run(name, "core", "")).isEqualTo(output + "\n").isEqualTo(run(name, "pdp11", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"core", "pdp11"})
  void theMostUrgentAlarmIsAnsweredFirst(String engine) {
    assertThat(run("alarms", engine, "wdfq")).containsSubsequence("fire:", "door:", "water:");
  }

  @ParameterizedTest
  @ValueSource(strings = {"core", "pdp11"})
  void robotsCatchAPlayerWhoOnlyWaits(String engine) {
    Vt52 terminal = new Vt52(answer -> {});
    run("robots", engine, ARROW_UP + " ".repeat(50)).chars().forEach(terminal::receive);
    assertThat(terminal.screen().rows().get(0)).isEqualTo("#".repeat(52));
    assertThat(terminal.screen().rows().get(8).charAt(25)).isEqualTo('X');
    assertThat(terminal.screen().text()).contains("Caught!");
  }
}
