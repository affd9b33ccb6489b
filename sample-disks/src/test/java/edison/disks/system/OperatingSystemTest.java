package edison.disks.system;

import static org.assertj.core.api.Assertions.assertThat;

import edison.disks.SampleDisks;
import edison.vm.code.ObjectCode;
import edison.vm.diskette.FileContent;
import edison.vm.diskette.FileName;
import java.io.IOException;
import java.util.stream.IntStream;

/** What the recorded cases do not show: the store, the rarer commands, and the mended quirks. */
class OperatingSystemTest {
  /** From a command's frame to the top of the free store, under the 1982 kernel and system. */
  private static final int BYTES_FREE_IN_1982 = 42_910 - 8_314;

  private static final int MAP_SECTOR = 10;
  private static final int CATALOG_SECTOR = 14;
  private static final String FILL =
      """
      var f: stream
      proc fill(title: name; pages: int)
      var i: int
      begin create(1, title); openwrite(f, title);
        while pages > 0 do
          i := 0; while i < 512 do write(f, 'n'); i := i + 1 end; pages := pages - 1
        end
      end
      """;

  private static ObjectCode commandOfWords(int words) {
    return Computer.compile(
        SampleDisks.prefixText()
            + "array big [1:%d] (int) var all: big begin display('!') end".formatted(words));
  }

  @OnBothEngines
  void leavesAtLeastTheStoreOf1982(Processor processor) throws IOException {
    var computer =
        new Computer(processor)
            .withCode("fits", commandOfWords(BYTES_FREE_IN_1982 / 2))
            .withCode("bursts", commandOfWords(24_000));

    assertThat(computer.type("fits\n")).startsWith("fits\n!");
    assertThat(computer.type("bursts\n")).contains("variable limit exceeded");
  }

  @OnBothEngines
  void loadsALibraryIntoTheLastOfThatStore(Processor processor) throws IOException {
    int programWords = 12_300;
    int linksAndCode = 200;
    String text =
        "array big [1:%d] (int) var all: big lib proc p(proc write(c: char)) [load(name('bang'))]"
            + " begin p(display) end";
    var computer =
        new Computer(processor)
            .withCode("bang", Computer.compile("proc p(proc write(c: char)) begin write('!') end"))
            .withCommand(
                "tight", text.formatted(BYTES_FREE_IN_1982 / 2 - programWords - linksAndCode));

    assertThat(computer.type("tight\n")).startsWith("tight\n!");
  }

  @OnBothEngines
  void runsAProgramByTheLengthOfItsHeading(Processor processor) throws IOException {
    String echo = "proc p(proc read(var c: char); proc write(c: char)) var c: char";
    var computer =
        new Computer(processor)
            .withCode("echo", Computer.compile(echo + " begin read(c); write(c); write(c) end"))
            .withCode("bare", Computer.compile("proc p begin skip end"))
            .withCode("odd", Computer.compile("proc p(n: int) begin skip end"));

    assertThat(computer.type("echo z\nbare\nodd\n"))
        .startsWith("echo z\nzz\n\007\nCommand = bare\n\n\007\nCommand = odd\n")
        .contains("odd           not a command");
  }

  @OnBothEngines
  void refusesToRunAText(Processor processor) throws IOException {
    var computer = new Computer(processor).withText("poem", "Roses are red\n");

    assertThat(computer.type("poem\n")).startsWith("poem\npoem          not code\n");
  }

  @OnBothEngines
  void readingPastTheEndFails(Processor processor) throws IOException {
    var computer =
        new Computer(processor)
            .withText("two", "ab")
            .withCommand(
                "greedy",
                """
                var f: stream; c: char
                begin openread(f, name('two')); while true do read(f, c); display(c) end end
                """);

    assertThat(computer.type("greedy\n")).startsWith("greedy\nabtwo           limit\n");
  }

  @OnBothEngines
  void aClosedStreamCannotBeUsed(Processor processor) throws IOException {
    var computer =
        new Computer(processor)
            .withText("two", "ab")
            .withCommand(
                "twice",
                "var f: stream begin openread(f, name('two')); endread(f); endread(f) end");

    assertThat(computer.type("twice\n")).startsWith("twice\nfile closed\n");
  }

  @OnBothEngines
  void aFailedCommandLeavesTheFileThatItReplaced(Processor processor) throws IOException {
    var computer =
        new Computer(processor)
            .withText("data", "o".repeat(1500))
            .withCommand("spoil", FILL + "begin fill(name('data'), 3); endwrite(f); halt end");

    assertThat(computer.type("spoil\n")).contains("halt");
    assertThat(computer.text("data")).isEqualTo("o".repeat(1500));
  }

  @OnBothEngines
  void reusesFreedPagesWhenNoOthersAreLeft(Processor processor) throws IOException {
    var computer =
        new Computer(processor)
            .withText("data", "o".repeat(2048))
            .withFreePages(1)
            .withCommand("spoil", FILL + "begin fill(name('data'), 5); halt end")
            .withCommand("renew", FILL + "begin fill(name('data'), 5); endwrite(f) end");

    computer.type("spoil\n");
    assertThat(computer.text("data")).doesNotContain("o");
    assertThat(computer.drive(1).check()).isEmpty();

    computer.type("renew\n");
    assertThat(computer.text("data")).isEqualTo("n".repeat(2560));
  }

  @OnBothEngines
  void aStreamLeftOpenLosesNoPages(Processor processor) throws IOException {
    var computer =
        new Computer(processor).withCommand("lazy", FILL + "begin fill(name('x'), 2) end");

    computer.type("lazy\n");

    assertThat(computer.text("x")).isEqualTo("n".repeat(1024));
    assertThat(computer.drive(1).check()).isEmpty();
  }

  @OnBothEngines
  void copyNeedsNoScratchFileAndSparesItsInput(Processor processor) throws IOException {
    var computer = new Computer(processor).withText("temp1", "mine").withText("a", "text");
    computer.drive(0).add(FileName.of("temp1"), FileContent.ofText("also mine"));

    computer.type("copy a b 1\ncopy a a 1\n");

    assertThat(computer.files()).containsExactly("a", "b", "temp1");
    assertThat(computer.text("a")).isEqualTo(computer.text("b")).isEqualTo("text");
    assertThat(computer.text("temp1")).isEqualTo("mine");
    assertThat(computer.drive(0).read(FileName.of("temp1")).text()).isEqualTo("also mine");
  }

  @OnBothEngines
  void aCopyThatDoesNotFitLeavesTheOldOutput(Processor processor) throws IOException {
    var computer =
        new Computer(processor)
            .withText("large", "l".repeat(1537))
            .withText("exact", "e".repeat(1536))
            .withText("old", "o".repeat(1000))
            .withFreePages(1);

    assertThat(computer.type("copy large old 1\n")).contains("disk limit");
    assertThat(computer.text("old")).isEqualTo("o".repeat(1000));

    computer.type("copy exact old 1\n");
    assertThat(computer.text("old")).isEqualTo("e".repeat(1536));
  }

  @OnBothEngines
  void theCatalogHolds47Files(Processor processor) throws IOException {
    var computer = new Computer(processor);
    for (int i = 1; i <= 46; i++) {
      computer.withText("f" + i, "");
    }

    assertThat(computer.type("create 1 last\ncreate 1 last\n")).doesNotContain("halt");
    assertThat(computer.type("create 1 extra\n")).contains("catalog full");
    assertThat(computer.files()).hasSize(47).isSorted();
  }

  @OnBothEngines
  void backupCopiesEverySector(Processor processor) throws IOException {
    var computer = new Computer(processor);

    assertThat(computer.type("backup 0\n\nlist 1\n"))
        .contains("insert blank disk in drive 1\npush RETURN to continue\n", "\nedit    ");
    assertThat(computer.drive(1).toRawImage()).isEqualTo(computer.drive(0).toRawImage());
  }

  @OnBothEngines
  void newsystemAndNewkernelFillTheirAreas(Processor processor) throws IOException {
    FileContent system = FileContent.ofBytes(SampleDisks.code("system").toBytes());
    var computer = new Computer(processor).withText("k", "k".repeat(4096));
    computer.drive(1).add(FileName.of("system"), system);

    computer.type("newsystem 1 system\nnewkernel 1 k\n");

    assertThat(computer.drive(1).system()).contains(system);
    IntStream.rangeClosed(26, 89)
        .forEach(sector -> assertThat(computer.drive(1).readSector(sector)).containsOnly('k'));
  }

  @OnBothEngines
  void anAreaIsUntouchedByWhatDoesNotFitIt(Processor processor) throws IOException {
    var computer =
        new Computer(processor)
            .withText("k", "k".repeat(4097))
            .withText("s", "s".repeat(8181))
            .withText("fits", "f".repeat(8180));
    byte[] before = computer.drive(1).toRawImage();

    assertThat(computer.type("newkernel 1 k\nsnewsystem 1 s\nsnewsystem 2 fits\n"))
        .contains("k             too large", "s             too large", "drive no invalid");
    assertThat(computer.drive(1).toRawImage()).isEqualTo(before);
    assertThat(computer.type("newsystem 1 fits\n")).doesNotContain("halt");
  }

  @OnBothEngines
  void aDamagedDirectoryGivesAMessage(Processor processor) throws IOException {
    var computer = new Computer(processor).withText("long", "x".repeat(1500));
    computer.withFreePages(0);
    short[] map = computer.drive(1).readSector(MAP_SECTOR);
    map[0] = 9;
    map[1 + 27] = 0;
    computer.drive(1).writeSector(MAP_SECTOR, map);

    assertThat(computer.type("copy long b 0\nscopy manual b 1\n"))
        .contains(" file limit", "disk limit");

    short[] catalog = computer.drive(1).readSector(CATALOG_SECTOR);
    catalog[0] = 48;
    computer.drive(1).writeSector(CATALOG_SECTOR, catalog);
    assertThat(computer.type("list 1\n")).contains("catalog invalid");
  }
}
