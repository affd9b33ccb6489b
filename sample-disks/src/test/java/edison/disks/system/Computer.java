package edison.disks.system;

import static org.assertj.core.api.Assertions.assertThat;

import edison.compiler.Compilation;
import edison.compiler.registry.Languages;
import edison.compiler.source.SourceText;
import edison.disks.SampleDisks;
import edison.vm.Machine;
import edison.vm.Stop;
import edison.vm.code.ObjectCode;
import edison.vm.device.Peripherals;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.FileContent;
import edison.vm.diskette.FileName;
import edison.vm.diskette.Geometry;
import edison.vm.diskette.MemoryMedium;
import edison.vm.vt52.Screen;
import edison.vm.vt52.Vt52;
import java.io.IOException;
import java.util.List;

/** The system diskette and an empty one, and a keyboard on which to type at the booted system. */
final class Computer {
  private static final String PROMPT = "Command = ";
  private static final long SLICE = 1_000_000;
  private static final long MOST_STEPS = 2_000_000_000;

  private final Processor processor;
  private final StringBuilder paper = new StringBuilder();
  private final Diskette[] drives = {SampleDisks.system(), Diskette.empty()};
  private String output = "";

  Computer(Processor processor) {
    this.processor = processor;
  }

  static ObjectCode compile(String text) {
    Compilation compilation = Languages.compile(SourceText.of("test.edison", text));
    assertThat(compilation.messages()).isEmpty();
    return compilation.program().orElseThrow().code();
  }

  Diskette drive(int number) {
    return drives[number];
  }

  Computer withInDrive1(Diskette diskette) {
    drives[1] = diskette;
    return this;
  }

  Computer withText(String name, String text) throws IOException {
    drive(1).write(FileName.of(name), FileContent.ofText(text));
    return this;
  }

  Computer withCode(String name, ObjectCode code) throws IOException {
    drive(0).write(FileName.of(name), FileContent.ofBytes(code.toBytes()));
    return this;
  }

  /** Adds a command, given what follows the standard prefix in its text. */
  Computer withCommand(String name, String rest) throws IOException {
    return withCode(name, compile(SampleDisks.prefixText() + rest));
  }

  /** Fills the diskette in drive 1 until this many pages are left. */
  Computer withFreePages(int pages) throws IOException {
    return withText("ballast", "b".repeat((drive(1).freePages() - pages) * Geometry.PAGE_WORDS));
  }

  /** Boots, types, and switches off; the result is what was shown after the first prompt. */
  String type(String keys) {
    var terminal = new Teletype("s" + keys.replace('\n', '\r'));
    var peripherals = new Peripherals(terminal, character -> paper.append((char) character));
    for (int number = 0; number < drives.length; number++) {
      peripherals.drive(number).insert(new MemoryMedium(drives[number]));
    }
    Machine machine = processor.boot(peripherals);
    Stop stop = Stop.SLICE_USED;
    while ((stop.equals(Stop.SLICE_USED) || terminal.hasKey()) && machine.steps() < MOST_STEPS) {
      stop = machine.run(SLICE);
      assertThat(stop).isIn(Stop.SLICE_USED, Stop.WAITING_FOR_KEY);
    }
    assertThat(stop).isEqualTo(Stop.WAITING_FOR_KEY);
    output = terminal.shown();
    return output.substring(output.indexOf(PROMPT) + PROMPT.length()).replace("\r\n", "\n");
  }

  /** Every character that the terminal was sent. */
  String output() {
    return output;
  }

  Screen screen() {
    Vt52 terminal = new Vt52(answer -> {});
    output.chars().forEach(terminal::receive);
    return terminal.screen();
  }

  String paper() {
    return paper.toString();
  }

  String text(String name) throws IOException {
    return drive(1).read(FileName.of(name)).text();
  }

  List<String> files() {
    return drive(1).entries().stream().map(entry -> entry.name().toString()).toList();
  }
}
