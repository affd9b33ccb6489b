package edison.app.mark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edison.app.session.mark.Grade;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class HarnessTest {
  private static final String EDISON =
      """
      proc main(proc write(c: char))
      var taken: int "@submission" proc last begin write('b') end
      begin taken := 0;
        answer;
        last
      end""";

  private Classroom room;

  @BeforeEach
  void setTest(@TempDir Path folder) throws IOException {
    room = new Classroom(folder);
    room.write("tests/t.out", "ab");
  }

  static Stream<Arguments> languages() {
    return Stream.of(
        Arguments.of(".edison", EDISON, "proc answer\nbegin write('a') end"),
        Arguments.of(
            ".sp",
            "program p;\n{ @submission }\nbegin answer; write('b') end.",
            "procedure answer;\nbegin write('a') end;"),
        Arguments.of(
            ".occ",
            "SEQ\n  -- @submission\n  answer\n  screen ! 'b'\n",
            "PROC answer =\n  screen ! 'a' :\n"));
  }

  @ParameterizedTest
  @MethodSource("languages")
  void aSubmissionTakesThePlaceOfTheMark(String ending, String harness, String answer)
      throws IOException {
    room.write("tests/harness" + ending, harness);
    assertThat(room.mark("a" + ending, answer).message()).contains(": ok");
    assertThat(room.mark("a" + ending, answer.replace("'a'", "'c'")).grade())
        .isEqualTo(Grade.OUTPUT);
    int column = answer.lines().toList().get(1).indexOf("'a'") + 1;
    assertThat(room.mark("a" + ending, answer.replace("'a'", "lost")).message())
        .startsWith("a" + ending + ":2:" + column + ": error");
  }

  @Test
  void mistakesAreShownInTheirOwnFiles() throws IOException {
    Path harness = room.write("tests/harness.edison", EDISON);
    assertThat(room.mark("a.edison", "\n\nproc other begin skip end\n").message())
        .startsWith(harness + ":4:3: error")
        .contains("a.edison is compiled as declarations");
    assertThat(
            room.mark("a.edison", "proc answer begin skip end\nproc last begin skip end").message())
        .startsWith(harness + ":2:35: error")
        .contains("a.edison:2: note");
  }

  @Test
  void faultsAreShownInTheirOwnFiles() throws IOException {
    room.write("tests/harness.edison", EDISON);
    assertThat(room.mark("a.edison", "proc answer\nbegin\n\n\n\n\n  halt\nend").message())
        .startsWith("a.edison:7: halt")
        .contains("line 4 of harness.edison");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          a.sp     | begin write('ab') end.
          a.sp     | begin write('ab') end. {
          a.edison | procedure answer; begin write('a') end;
          """)
  void aSubmissionCannotPutTheHarnessAside(String name, String text) throws IOException {
    room.write("tests/harness.sp", "program p;\n{@submission}\nbegin answer; write('b') end. {}");
    assertThat(room.mark(name, text).grade()).isEqualTo(Grade.MISTAKES);
  }

  @Test
  void aMarkDoesNotExcuseADeadlock() throws IOException {
    room.write("tests/t.out", "");
    room.write("tests/harness.edison", EDISON);
    assertThat(
            room.mark("a.edison", "proc answer begin\n\"@idle\" when false do skip end end")
                .message())
        .startsWith("a.edison:2: only the harness may have the mark @idle");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"put it at @submission\"", "\"@submission\" \"@submission\""})
  void aHarnessHasExactlyOneMark(String marks) throws IOException {
    room.write("tests/harness.edison", "proc main " + marks + " begin skip end");
    assertThatThrownBy(() -> room.mark("a.edison", ""))
        .hasMessageContaining("must have the mark \"@submission\" once");
  }
}
