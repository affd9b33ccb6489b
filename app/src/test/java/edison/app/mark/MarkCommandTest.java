package edison.app.mark;

import static edison.app.mark.Classroom.program;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.app.session.mark.Format;
import edison.app.session.mark.Grade;
import edison.app.session.mark.Result;
import edison.app.session.mark.TestResult;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class MarkCommandTest {
  private static final String ODD = "=1+1,\"<&>\"\u001b[2J\n\uffff;@x";

  private Classroom room;

  @BeforeEach
  void setClass(@TempDir Path folder) throws IOException {
    room = new Classroom(folder);
    room.write("tests/t.out", "a");
    room.write("class/ann/a.edison", program("begin write('a') end"));
    room.write("class/bo/a.edison", program("begin write(char(27)) end"));
  }

  private Cli.Result mark(String path, String... options) {
    return Cli.run(
        Stream.concat(Stream.of("mark", room.path("tests"), room.path(path)), Stream.of(options))
            .toArray(String[]::new));
  }

  @Test
  void theStatusSaysWhetherAllAreOk() throws IOException {
    room.write("class/notes.md", "");
    Cli.Result all = mark("class");
    assertThat(all.status()).isEqualTo(1);
    assertThat(all.out())
        .contains("ann/a.edison: ok\n", "bo/a.edison: output in test t (0 of 1 passed)\n    ")
        .endsWith("2 submissions: 1 ok, 1 output\n")
        .doesNotContain("\u001b");
    assertThat(all.err()).contains("passed over", "notes.md");
    assertThat(mark("class/ann").status()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "none, --effort, 1, no such file",
    "tests, --effort, 1, there is no program to mark",
    "class, --effort, 101, from 1 to 100",
    "class, --processes, 0, from 1 up",
    "class, --format, gradescope, there are 2",
    "class, -o, class/bo/a.edison, would replace the input",
    "class, -o, tests/t.out, would replace the input",
    "class, -o, none/marks.csv, its folder does not exist",
  })
  void whatCannotBeMarkedHasStatus2(String path, String option, String value, String cause) {
    Cli.Result result = mark(path, option, option.equals("-o") ? room.path(value) : value);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.firstMessage()).contains(cause);
    assertThat(result.out()).isEmpty();
  }

  @Test
  void aSavedScheduleReplaysItsProgram() {
    Path mutex = Classroom.ASSIGNMENTS.resolve("mutex");
    Cli.run(
        "mark",
        "--allow-races",
        "--save",
        room.path("saved"),
        mutex + "/tests",
        mutex + "/answers");
    Map.of("failure", 3, "deadlock", 4, "starvation", 7)
        .forEach(
            (answer, status) -> {
              String own = room.path("saved/" + answer + "-edison");
              Cli.Result replay =
                  Cli.run("run", "--schedule", own + "/forever.schedule", own + "/program.edison");
              assertThat(replay.status()).as(replay.err()).isEqualTo(status);
            });
    assertThat(room.top().resolve("saved").toFile().list()).hasSize(3);
  }

  @Test
  void noNameLeadsOutOfTheFolderOfSchedules() throws IOException {
    byte[] wrong = program("begin halt end").getBytes(UTF_8);
    room.write(
        "all.zip",
        Classroom.zip(
            UTF_8,
            Map.of(
                "../../a.edison",
                wrong,
                "/a.edison",
                wrong,
                "A.edison",
                wrong,
                "a.edison",
                wrong)));
    mark("all.zip", "--save", room.path("saved/here"));
    assertThat(room.top().resolve("saved").toFile().list()).containsExactly("here");
    assertThat(room.top().resolve("saved/here").toFile().list()).hasSize(4);
  }

  private static String odd(Format format) {
    List<TestResult> tests =
        List.of(new TestResult("-t", Grade.OK, "fine"), new TestResult("u", Grade.RACE, ODD));
    return format.render(List.of(new Result(ODD, tests)), List.of());
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void noReportHoldsAControlCharacter(Format format) {
    assertThat(odd(format)).doesNotContain("\u001b", "\uffff");
  }

  @Test
  void csvCellsStayText() {
    assertThat(odd(Format.CSV))
        .isEqualTo("file,verdict,'-t,u\r\n\"'=1+1,\"\"<&>\"\"?[2J??;'@x\",race,ok,race\r\n");
  }

  @Test
  void junitIsWellFormed() throws Exception {
    Document xml =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(odd(Format.JUNIT).getBytes(UTF_8)));
    Element suite = (Element) xml.getElementsByTagName("testsuite").item(0);
    assertThat(suite.getAttribute("name")).isEqualTo("=1+1,\"<&>\"?[2J??;@x");
    assertThat(suite.getAttribute("failures")).isEqualTo("1");
    assertThat(suite.getElementsByTagName("testcase").getLength()).isEqualTo(2);
    assertThat(suite.getElementsByTagName("failure").item(0).getTextContent())
        .isEqualTo("=1+1,\"<&>\"?[2J\n?;@x");
  }

  @Test
  void jsonHasTheSpecifiedMembers() {
    assertThat(odd(Format.JSON))
        .startsWith("{\"submissions\": [{\"file\": \"=1+1,\\\"<&>\\\"\\u001b[2J\\u000a")
        .contains(
            "\"verdict\": \"race\", \"tests\": [{\"name\": \"-t\", \"verdict\": \"ok\", \"message\": \"fine\"}");
    assertThat(odd(Format.GRADESCOPE))
        .startsWith(
            """
            {"tests": [{"name": "-t", "score": 1, "max_score": 1, "status": "passed", \
            "output": "fine", "output_format": "text"}, \
            {"name": "u", "score": 0, "max_score": 1, "status": "failed",""");
  }
}
