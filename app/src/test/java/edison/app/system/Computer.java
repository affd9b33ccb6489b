package edison.app.system;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.compiler.Compilation;
import edison.compiler.registry.Languages;
import edison.compiler.source.SourceText;
import edison.disks.SampleDisks;
import edison.vm.code.ObjectCode;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.FileContent;
import edison.vm.diskette.FileName;
import edison.vm.diskette.Geometry;
import edison.vm.diskette.ImageFile;
import edison.vm.vt52.Screen;
import edison.vm.vt52.Vt52;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The system diskette and an empty one, and a keyboard on which to type at the booted system. */
final class Computer {
  private static final String PROMPT = "Command = ";

  private final Processor processor;
  private final Path folder;
  private final Diskette[] drives = {SampleDisks.system(), Diskette.empty()};
  private String output = "";

  Computer(Processor processor, Path folder) {
    this.processor = processor;
    this.folder = folder;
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
  String type(String keys) throws IOException {
    List<Path> images = List.of(folder.resolve("0.dsk"), folder.resolve("1.dsk"));
    for (int i = 0; i < drives.length; i++) {
      Files.write(images.get(i), drives[i].toRawImage());
    }
    Cli.Result result =
        Cli.runWithInput(
            "s" + keys,
            "boot",
            processor.option(),
            "--printer=" + printer(),
            images.get(0).toString(),
            images.get(1).toString());
    assertThat(result.status()).as(result.err()).isZero();
    for (int i = 0; i < drives.length; i++) {
      drives[i] = ImageFile.read(images.get(i));
    }
    output = result.out();
    return output.substring(output.indexOf(PROMPT) + PROMPT.length()).replace("\r\n", "\n");
  }

  Screen screen() {
    Vt52 terminal = new Vt52(answer -> {});
    output.chars().forEach(terminal::receive);
    return terminal.screen();
  }

  Path printer() {
    return folder.resolve("printer.txt");
  }

  String text(String name) throws IOException {
    return drive(1).read(FileName.of(name)).text();
  }

  List<String> files() {
    return drive(1).entries().stream().map(entry -> entry.name().toString()).toList();
  }
}
