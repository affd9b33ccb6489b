package edison.disks.system;

import static edison.disks.system.Keys.BACKSPACE;
import static edison.disks.system.Keys.BLOCK;
import static edison.disks.system.Keys.CUT;
import static edison.disks.system.Keys.DELETE;
import static edison.disks.system.Keys.DOWN;
import static edison.disks.system.Keys.END;
import static edison.disks.system.Keys.EXIT;
import static edison.disks.system.Keys.FIND;
import static edison.disks.system.Keys.GO_TO;
import static edison.disks.system.Keys.HELP;
import static edison.disks.system.Keys.NEXT_MISTAKE;
import static edison.disks.system.Keys.NEXT_PAGE;
import static edison.disks.system.Keys.PASTE;
import static edison.disks.system.Keys.PREVIOUS_PAGE;
import static edison.disks.system.Keys.REPLACE;
import static edison.disks.system.Keys.SAVE;
import static edison.disks.system.Keys.SAVE_AS;
import static edison.disks.system.Keys.UNDO;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import edison.disks.SampleDisks;
import edison.vm.diskette.FileName;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EditorTest {
  private static final int STATUS_ROW = 22;
  private static final int MESSAGE_ROW = 23;

  private static String lines(int first, int last) {
    return IntStream.rangeClosed(first, last)
        .mapToObj(n -> "this is line %d of a rather long text\n".formatted(n))
        .collect(joining());
  }

  private static String message(Computer computer) {
    return computer.screen().rows().get(MESSAGE_ROW);
  }

  private Computer editing(Processor processor, String text, String keys) throws IOException {
    var computer = new Computer(processor).withText("text", text);
    computer.type("edit text\n" + keys);
    return computer;
  }

  @OnBothEngines
  void aTypedTextIsReadBackFromTheImage(Processor processor) throws IOException {
    var computer = new Computer(processor);

    String shown =
        computer.type("edit poem\nRoses are rad" + BACKSPACE.repeat(2) + "ed,\n\tso." + EXIT + "y");

    assertThat(shown).endsWith("Command = ");
    assertThat(computer.text("poem")).isEqualTo("Roses are red,\n  so.\n");
    assertThat(computer.files()).containsExactly("poem");
    assertThat(computer.drive(1).check()).isEmpty();
  }

  @OnBothEngines
  void undoTakesBackAStayOnALineAndEachLargerChange(Processor processor) throws IOException {
    String keys = "12" + BACKSPACE + "\n" + REPLACE + "a\nxx\na" + "!" + CUT;
    List<String> texts =
        List.of("1\nxx\n", "1\nxx\nxx!\n", "1\nxx\nxx\n", "1\na\na\n", "1a\na\n", "a\na\n");
    for (int undone = 0; undone < texts.size(); undone++) {
      assertThat(editing(processor, "a\na\n", keys + UNDO.repeat(undone) + SAVE).text("text"))
          .isEqualTo(texts.get(undone));
    }
  }

  @OnBothEngines
  void undoEndsAtTheLastSaveWithNothingLeftToSave(Processor processor) throws IOException {
    String keys = "a" + SAVE + "b" + UNDO + UNDO;
    assertThat(message(editing(processor, "", keys))).startsWith("Nothing to undo");
    assertThat(editing(processor, "", keys + EXIT).output()).endsWith("Command = ");
  }

  @Test
  void aBlockOfAnyLengthIsOneChange() throws IOException {
    String keys = BLOCK + GO_TO + "900\n" + CUT + UNDO + GO_TO + "1\n" + PASTE + EXIT + "y";
    assertThat(editing(Processor.CORE, lines(1, 1000), keys).text("text"))
        .isEqualTo(lines(1, 900) + lines(1, 1000));
  }

  @Test
  void aReplacementInHundredsOfPlacesIsOneStep() throws IOException {
    String text = "a\nb\n".repeat(240);
    String keys = REPLACE + "a\nc\na" + UNDO + "!" + SAVE;
    assertThat(editing(Processor.CORE, text, keys).text("text")).isEqualTo("!" + text);
  }

  @OnBothEngines
  void aReplacementThatOutgrowsTheStoreIsUndoneAsFarAsItsSave(Processor processor)
      throws IOException {
    String tail = "x".repeat(237) + "\n";
    String keys = REPLACE + "a\nc\nay" + UNDO + SAVE;
    assertThat(editing(processor, ("a" + tail).repeat(30), keys).text("text"))
        .isEqualTo(("c" + tail).repeat(26) + ("a" + tail).repeat(4));
  }

  @Test
  void theOldestOfTooManyStepsIsForgotten() throws IOException {
    String line = "x".repeat(59) + "\n";
    String keys = line.repeat(90) + UNDO.repeat(180);
    assertThat(message(editing(Processor.CORE, "", keys))).contains("too many to undo");
    String left = editing(Processor.CORE, "", keys + SAVE).text("text");
    assertThat(left)
        .isEqualTo(line.repeat(left.length() / line.length()))
        .hasSizeBetween(line.length(), 80 * line.length());
    assertThat(editing(Processor.CORE, "", line.repeat(70) + UNDO.repeat(140) + SAVE).text("text"))
        .isEmpty();
  }

  @OnBothEngines
  void theMistakesOfACompilationAreVisitedThoughLinesMove(Processor processor) throws IOException {
    var computer =
        new Computer(processor).withText("text", "proc p\nbegin\nx := 1;\nskip;\ny := 2\nend\n");
    computer.type(
        "compile text code 1 no\nedit text\n"
            + NEXT_MISTAKE
            + "A"
            + END
            + "\n\n\n"
            + UNDO
            + SAVE
            + NEXT_MISTAKE
            + "B"
            + SAVE
            + NEXT_MISTAKE);

    assertThat(computer.text("text"))
        .isEqualTo("proc p\nbegin\nAx := 1;\n\n\nskip;\nBy := 2\nend\n");
    assertThat(message(computer)).isEqualTo("Mistake 1 of 2: undeclared name");
    assertThat(computer.screen().cursorRow()).isEqualTo(2);
  }

  @OnBothEngines
  void otherNotesAreNoMistakes(Processor processor) throws IOException {
    var computer =
        new Computer(processor).withText("notes", "\nline\nline  \nlinear 3\nfor 12 lines\n");
    computer.type("edit text\n" + NEXT_MISTAKE);
    assertThat(message(computer)).contains("no mistakes");
  }

  @OnBothEngines
  void aSaveLastsThoughTheMachineIsSwitchedOff(Processor processor) throws IOException {
    assertThat(editing(processor, "b\n", "a" + SAVE + "lost").text("text")).isEqualTo("ab\n");
  }

  @OnBothEngines
  void leavingMayDiscardOrBeCancelled(Processor processor) throws IOException {
    assertThat(editing(processor, "b\n", "a" + EXIT + "n").text("text")).isEqualTo("b\n");
    assertThat(editing(processor, "c\n", "a" + EXIT + EXIT + "b" + EXIT + "y").text("text"))
        .isEqualTo("abc\n");
  }

  @OnBothEngines
  void backspaceAtTheVeryStartDeletesNothing(Processor processor) throws IOException {
    assertThat(editing(processor, "ab\n", BACKSPACE + SAVE).text("text")).isEqualTo("ab\n");
  }

  @OnBothEngines
  void findsWithoutRegardToCaseAndWrapsRound(Processor processor) throws IOException {
    String keys =
        FIND + "BEGIN\n1" + END + FIND + "\n2" + END + FIND + "\n3" + SAVE + FIND + "no\n";
    var computer = editing(processor, "begin\nx Begin\nbegin\n", keys);

    assertThat(computer.text("text")).isEqualTo("3begin\nx 1Begin\n2begin\n");
    assertThat(message(computer)).isEqualTo("Not found");
  }

  @OnBothEngines
  void replacesOneByOneOrAll(Processor processor) throws IOException {
    var computer = editing(processor, "a a\na a\n", REPLACE + "a\naa\nyna" + SAVE);
    assertThat(computer.text("text")).isEqualTo("aa a\naa aa\n");

    computer.type("edit text\n" + REPLACE + "aa\n\nyyq");
    assertThat(computer.screen().rows()).startsWith(" a", " aa");
    assertThat(message(computer)).isEqualTo("Replaced: 2");
  }

  @OnBothEngines
  void pagesThroughTheText(Processor processor) throws IOException {
    var computer = editing(processor, lines(1, 100), NEXT_PAGE.repeat(3) + PREVIOUS_PAGE);

    assertThat(computer.screen().rows().subList(0, STATUS_ROW))
        .isEqualTo(lines(41, 62).lines().toList());
    assertThat(computer.screen().rows().get(STATUS_ROW))
        .containsSubsequence("text on drive 1", "line    41 of   101, column   1");
  }

  @OnBothEngines
  void helpComesAndGoes(Processor processor) throws IOException {
    assertThat(editing(processor, "abc\n", HELP).screen().text()).contains("cut the line");
    assertThat(editing(processor, "abc\n", HELP + "x").screen().rows()).startsWith("abc", "");
  }

  @OnBothEngines
  void movesALargeBlockInATextOfHalfADiskette(Processor processor) throws IOException {
    String keys = BLOCK + GO_TO + "700\n" + CUT + GO_TO + "9999\n" + PASTE + "end" + EXIT + "y";
    var computer = editing(processor, lines(1, 1400), keys);

    assertThat(computer.text("text")).isEqualTo(lines(701, 1400) + lines(1, 700) + "end\n");
  }

  @OnBothEngines
  void changesBothEndsOfTheCompilersLargestText(Processor processor) throws IOException {
    String text = SampleDisks.wholeText("edison3");
    var computer = editing(processor, text, "first\n" + GO_TO + "9999\nlast" + EXIT + "y");
    assertThat(computer.text("text")).isEqualTo("first\n" + text + "last\n");
  }

  @Test
  void aTextThatFillsADisketteIsSavedOnAnother() throws IOException {
    String text = lines(1, 2850);
    var computer = new Computer(Processor.CORE).withText("text", text);
    assertThat(computer.drive(1).freePages()).isLessThan(3);
    for (var entry : computer.drive(0).entries()) {
      if (!entry.name().toString().equals("edit")) {
        computer.drive(0).setProtected(entry.name(), false);
        computer.drive(0).delete(entry.name());
      }
    }

    computer.type("edit text\n" + BLOCK + GO_TO + "400\n" + CUT + SAVE_AS + "rest\n0y");

    assertThat(computer.drive(0).read(FileName.of("rest")).text()).isEqualTo(lines(401, 2850));
    assertThat(computer.text("text")).isEqualTo(text);
  }

  @Test
  void changesBeyondTheStoreAreSavedOnTheWay() throws IOException {
    String keys = REPLACE + "long\nshort\na" + "y".repeat(4) + EXIT + "y";
    var computer = editing(Processor.CORE, lines(1, 700), keys);

    assertThat(computer.text("text")).isEqualTo(lines(1, 700).replace("long", "short"));
  }

  /** Joining lines, and replacing, call for a save from deepest in the editor's stack. */
  @Test
  void aSaveInTheMiddleOfAChangeFindsRoomInTheStore() throws IOException {
    String line = "x".repeat(119) + "\n";
    String joins = (END + DELETE + DOWN).repeat(26) + END + DELETE;
    var computer = editing(Processor.CORE, line.repeat(60), joins + "y" + SAVE);
    String joined = "x".repeat(238) + "\n";
    assertThat(computer.text("text")).isEqualTo(joined.repeat(27) + line.repeat(6));
  }

  @OnBothEngines
  void cutLinesOutliveASave(Processor processor) throws IOException {
    var computer = editing(processor, "a\nb\nc\n", "1" + CUT + CUT + SAVE + DOWN + PASTE + SAVE);

    assertThat(computer.text("text")).isEqualTo("c\n1a\nb\n");
  }

  @Test
  void asksBeforeASaveLosesCutLines() throws IOException {
    String cut = BLOCK + GO_TO + "%d\n" + CUT + SAVE;

    assertThat(message(editing(Processor.CORE, "x\n".repeat(300), cut.formatted(200))))
        .isEqualTo("Saved");
    var computer = editing(Processor.CORE, "x\n".repeat(300), cut.formatted(201));
    assertThat(message(computer)).startsWith("The cut lines are too many to keep");
    assertThat(computer.text("text")).isEqualTo("x\n".repeat(300));
  }

  @OnBothEngines
  void aFullDisketteLosesNeitherTheFileNorTheChanges(Processor processor) throws IOException {
    String text = "1234567\n".repeat(128);
    var computer = new Computer(processor).withText("text", text).withFreePages(2);

    computer.type("edit text\n!" + EXIT + "y");
    assertThat(message(computer)).startsWith("Not saved: pages needed 3, free 2");
    assertThat(computer.text("text")).isEqualTo(text);

    computer.type("edit text\n!" + SAVE + DELETE + SAVE);
    assertThat(computer.text("text")).isEqualTo("!" + text.substring(1));
  }

  @OnBothEngines
  void aProtectedFileIsSavedUnderAnotherName(Processor processor) throws IOException {
    var computer = new Computer(processor).withText("text", "b\n").withText("other", "o");
    computer.drive(1).setProtected(FileName.of("text"), true);

    assertThat(computer.type("edit text\na" + SAVE + SAVE_AS + "9\n" + SAVE_AS + "other\n\ny"))
        .contains("the file is protected", "A name is a letter", "There is such a file");
    assertThat(computer.text("text")).isEqualTo("b\n");
    assertThat(computer.text("other")).isEqualTo("ab\n");
  }

  @Test
  void aFullCatalogIsReported() throws IOException {
    var computer = new Computer(Processor.CORE);
    for (int i = 1; i <= 47; i++) {
      computer.withText("f" + i, "old");
    }

    computer.type("edit f1\nnew" + SAVE);

    assertThat(message(computer)).startsWith("Not saved: the catalog is full");
    assertThat(computer.text("f1")).isEqualTo("old");
  }

  @OnBothEngines
  void aLineHasAtMost240Characters(Processor processor) throws IOException {
    var computer = editing(processor, "x".repeat(239) + "\n", END + "y" + SAVE + "z");

    assertThat(computer.text("text")).isEqualTo("x".repeat(239) + "y\n");
    assertThat(message(computer)).isEqualTo("A line has at most 240 characters");
    assertThat(computer.screen().rows().get(0)).endsWith("xy");
    assertThat(computer.withText("wide", "x".repeat(241)).type("edit wide\n"))
        .contains("has a line of over 240 characters");
  }

  @Test
  void aTextHasAtMost30000Lines() throws IOException {
    var computer = editing(Processor.CORE, "\n".repeat(29_999), "\n\n");

    assertThat(message(computer)).isEqualTo("A text has at most 30000 lines");
    assertThat(computer.screen().rows().get(STATUS_ROW)).contains("of 30001");
    assertThat(computer.withText("text", "\n".repeat(30_001)).type("edit text\n"))
        .contains("has over 30000 lines");
  }

  @Test
  void refusesCodeAndNonNames() throws IOException {
    assertThat(new Computer(Processor.CORE).type("edit dump\nedit 7\n"))
        .contains("dump          not a text", "a name begins with a letter");
  }
}
