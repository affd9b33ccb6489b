package edison.app.mark;

import static edison.app.mark.Classroom.program;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import edison.app.session.mark.Grade;
import edison.app.session.mark.Result;
import edison.app.session.mark.Rules;
import edison.app.session.mark.Submission;
import edison.app.session.mark.Submissions;
import edison.app.session.mark.TestResult;
import edison.compiler.source.LineEnd;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictsTest {
  private static final String RIGHT = program("begin write('a'); write('b') end");

  /** Too many states for a search: three processes stir one variable. */
  private static final String STIRRING =
      """
      var x: int
        proc stir
        var i: int
        begin i := 0;
          while i < 300 do when true do x := (3 * x + i) mod 5001 end; i := i + 1 end
        end
      begin x := 1; cobegin 1 do stir also 2 do stir also 3 do stir end;
      """;

  private Classroom room;

  @BeforeEach
  void setTest(@TempDir Path folder) throws IOException {
    room = new Classroom(folder);
    room.write("tests/t.out", "ab");
  }

  /** Each answer is named for its verdict. */
  @ParameterizedTest
  @CsvSource({"buffer, false", "mutex, true", "monitor, false"})
  void theAssignmentsHaveRightAndWrongAnswers(String name, boolean allowsRaces) {
    Classroom assignment = new Classroom(Classroom.ASSIGNMENTS.resolve(name));
    try (Submissions found =
        Submissions.find(List.of(assignment.top().resolve("answers")), List.of())) {
      assertThat(assignment.mark(new Rules(allowsRaces, 2, 1), found.all()))
          .hasSizeGreaterThan(3)
          .allSatisfy(
              result ->
                  assertThat(result.file())
                      .contains("/" + result.grade().word().replace("ok", "right") + "."));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          OK       | begin write('a'); write('b') end
          OUTPUT   | begin cobegin 1 do write('a') also 2 do write('b') end end
          OUTPUT   | begin write('a') end
          OUTPUT   | begin while true do write('a') end end
          LIMIT    | begin while true do skip end end
          LIMIT    | begin write('a'); write('b'); while true do skip end end
          DEADLOCK | var i: int begin i := 0; while i = 0 do skip end end
          FAILURE  | proc f begin f end begin f end
          MISTAKES | begin write(d) end
          """)
  void aProgramGetsItsVerdict(Grade grade, String rest) {
    assertThat(room.mark("a.edison", program(rest)).grade()).isEqualTo(grade);
  }

  @Test
  void pollingIsRight() {
    String polling =
        """
        var go, seen: bool
        begin go := false; seen := false;
          cobegin 1 do write('a'); when true do go := true end
          also 2 do while not seen do when true do seen := go end end; write('b')
          end
        end""";
    assertThat(room.mark("a.edison", program(polling)).grade()).isEqualTo(Grade.OK);
  }

  @Test
  void oneScheduleWithoutAnEndIsEnough() {
    String rest =
        """
        var last: int
        begin cobegin 1 do when true do last := 1 end also 2 do when true do last := 2 end end;
          if last = 1 do while true do skip end end;
          write('a'); write('b')
        end""";
    assertThat(room.mark("a.edison", program(rest)).grade()).isEqualTo(Grade.LIMIT);
  }

  @ParameterizedTest
  @CsvSource({"2, OK", "3, SEQUENTIAL"})
  void processesAreCounted(int asked, Grade grade) {
    String two = program("begin cobegin 1 do write('a') also 2 do skip end; write('b') end");
    assertThat(room.mark(new Rules(false, asked, 1), "a.edison", two).grade()).isEqualTo(grade);
  }

  @Test
  void randomRunsReachWhatTheSearchDoesNot() {
    TestResult right = room.mark("a.edison", program(STIRRING + "write('a'); write('b') end"));
    assertThat(right.grade()).isEqualTo(Grade.INCOMPLETE);
    assertThat(right.message()).contains("20 random runs");
    assertThat(room.mark("a.edison", program(STIRRING + "write('b') end")).grade())
        .isEqualTo(Grade.OUTPUT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          FAILURE # procedure f(n: integer); begin f(n + 1) end; begin f(0) end.
          FAILURE # procedure f; begin parallel f | f end end; begin f end.
          LIMIT   # type t = array [1..100000] of integer; var a, b: t; n: integer; \
          begin n := 0; while n >= 0 do begin b := a; a := b; n := n + 1 end end.
          """)
  void growthWithoutEndIsStopped(Grade grade, String rest) {
    assertThat(room.mark("a.sp", "program p; " + rest).grade()).isEqualTo(grade);
  }

  @Test
  void theFirstTestThatIsNotOkDecides() throws IOException {
    room.write("tests/u.in", "x");
    room.write("tests/u.out", "ax");
    room.write("tests/v.out", "ab");
    Result result =
        room.mark(Rules.USUAL, List.of(Submission.of("a.edison", RIGHT.getBytes(UTF_8)))).get(0);
    assertThat(result.tests())
        .map(TestResult::grade)
        .containsExactly(Grade.OK, Grade.OUTPUT, Grade.OK);
    assertThat(result.grade()).isEqualTo(Grade.OUTPUT);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, '', LF", "UTF-8, \ufeff, CRLF", "UTF-16LE, \ufeff, CRLF", "UTF-8, '', CR"})
  void testsMayBeSavedInAnyWay(String charset, String mark, LineEnd end) throws IOException {
    room.write("tests/t.in", (mark + "é" + end.characters()).getBytes(charset));
    Files.delete(room.top().resolve("tests/t.out"));
    room.write("tests/T.OUT.txt", (mark + "é" + end.characters() + "3").getBytes(charset));
    String counting =
        """
        var c: char; n: int
        begin n := 0; read(c);
          while c <> char(25) do write(c); n := n + 1; read(c) end;
          write(char(int('0') + n))
        end""";
    assertThat(room.mark("a.edison", program(counting)).grade()).isEqualTo(Grade.OK);
  }

  @Test
  void aFaultOfTheProductHarmsNoOther() {
    AtomicInteger tries = new AtomicInteger();
    Submission.Content shortOfMemoryOnce =
        () -> {
          if (tries.getAndIncrement() == 0) {
            throw new OutOfMemoryError();
          }
          return new ByteArrayInputStream(RIGHT.getBytes(UTF_8));
        };
    List<Result> results =
        room.mark(
            Rules.USUAL,
            List.of(
                new Submission(
                    "a",
                    () -> {
                      throw new IllegalStateException("planted");
                    }),
                new Submission(
                    "b",
                    () -> {
                      throw new OutOfMemoryError();
                    }),
                new Submission("c", shortOfMemoryOnce)));
    assertThat(results)
        .map(Result::grade)
        .containsExactly(Grade.INCOMPLETE, Grade.INCOMPLETE, Grade.OK);
    assertThat(results.get(0).tests().get(0).message()).contains("not of this program", "planted");
  }
}
