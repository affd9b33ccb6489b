package edison.disks.system;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import edison.disks.SampleDisks;
import edison.vm.diskette.FileContent;
import edison.vm.diskette.FileName;
import java.io.IOException;
import java.util.stream.IntStream;

class UtilitiesTest {
  private static final String MORE = "RETURN for more, a for all, q to quit: ";

  private static String numbers(int first, int last) {
    return IntStream.rangeClosed(first, last).mapToObj(n -> n + "\n").collect(joining());
  }

  @OnBothEngines
  void typeShowsAScreenfulAtATime(Processor processor) throws IOException {
    var computer = new Computer(processor).withText("long", numbers(1, 99));

    assertThat(computer.type("type long\n\nq\n"))
        .contains(numbers(1, 23) + MORE + "\n" + numbers(24, 46) + MORE + "q\n\n\007");
    assertThat(computer.type("type long\na\n")).contains(MORE + "a\n" + numbers(24, 99));
  }

  @OnBothEngines
  void aWrongNameDoesNotRestartTheSystem(Processor processor) throws IOException {
    var computer = new Computer(processor);

    assertThat(computer.type("type a\nprint b\ndump c\ncompare manual d\ntype edit\nprint dump\n"))
        .contains("a             unknown", "b             unknown", "c             unknown")
        .contains("d             unknown", "edit          not a text", "dump          not a text")
        .doesNotContain("halt");
  }

  @OnBothEngines
  void printEndsEveryLine(Processor processor) throws IOException {
    var computer = new Computer(processor).withText("note", "one\ntwo");

    computer.type("print note\n");

    assertThat(computer.paper()).isEqualTo("one\r\ntwo\r\n");
  }

  @OnBothEngines
  void compareFindsTheFirstDifference(Processor processor) throws IOException {
    String common = "1234567\n".repeat(65);
    var computer =
        new Computer(processor)
            .withText("a", common + "xy")
            .withText("b", common + "xz")
            .withText("c", common);

    assertThat(computer.type("compare a a\ncompare a b\ncompare a c\ncompare c a\n"))
        .containsSubsequence(
            "the files are identical\n",
            "the files differ at page 2, word 10 (line 66)\n",
            "the first file is longer, from page 2, word 9 (line 66)\n",
            "the second file is longer, from page 2, word 9 (line 66)\n");
  }

  @OnBothEngines
  void dumpShowsOctalAndCharacters(Processor processor) throws IOException {
    var computer = new Computer(processor);
    short[] words = {0, 1, -1, Short.MIN_VALUE, Short.MAX_VALUE, 'A', ' ', '\n', 'z'};
    computer.drive(1).add(FileName.of("words"), FileContent.ofWords(words));

    assertThat(computer.type("dump words\n"))
        .contains("  1   1: 000000 000001 177777 100000 077777 000101 000040 000012  .....A .\n")
        .contains("\n  1   9: 000172" + " ".repeat(7 * 7) + "  z\n");
  }

  @OnBothEngines
  void formatErasesOnlyWithConsent(Processor processor) throws IOException {
    var computer = new Computer(processor).withText("old", "text");

    assertThat(computer.type("format 1\nno\nformat 2\n"))
        .contains("Erase the files (1) on drive 1?", "nothing erased", "drive no invalid");
    assertThat(computer.files()).containsExactly("old");

    computer.type("list 1\nformat 1\nyes\ncreate 1 new\n");
    assertThat(computer.files()).containsExactly("new");
    assertThat(computer.drive(1).freePages()).isEqualTo(223);
    assertThat(computer.drive(1).check()).isEmpty();
  }

  @OnBothEngines
  void helpFitsTheScreenAndNamesEveryCommand(Processor processor) throws IOException {
    var computer = new Computer(processor);
    String[] builtIn =
        SampleDisks.wholeText("system")
            .lines()
            .filter(line -> line.contains("command = name('"))
            .map(line -> line.replaceAll(".*name\\('(\\w+)'.*", " $1 "))
            .toArray(String[]::new);

    computer.type("help\n");

    assertThat(builtIn).hasSize(11);
    assertThat(String.join("\n", computer.screen().rows()))
        .contains(
            "Type a command", " edit ", " type ", " print ", " compare ", " dump ", " format ")
        .contains(builtIn);
  }
}
