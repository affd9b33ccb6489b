package edison.app.mark;

import static edison.app.mark.Classroom.zip;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is found in folders and zips. */
class FindingTest {
  private static final String TEXT = Classroom.program("begin write('a') end");
  private static final byte[] RIGHT = TEXT.getBytes(UTF_8);

  private Classroom room;

  @BeforeEach
  void setTest(@TempDir Path folder) throws IOException {
    room = new Classroom(folder);
    room.write("tests/t.out", "a");
  }

  @Test
  void everyFileIsMarkedOrNamed() throws IOException {
    for (String name :
        List.of(
            "ann/deep/x.edison.txt",
            "bo/X.EDISON",
            "bo/notes.txt",
            "cy/.git/x.edison",
            "cy/k.alva")) {
      room.write("class/" + name, RIGHT);
    }
    room.write("class/di.edison.docx", zip(UTF_8, Map.of("word/document.xml", RIGHT)));
    room.write("class/ed.SP.TXT", "program p; begin write('a') end.");
    assertThat(room.survey(""))
        .containsExactly(
            "class/ann/deep/x.edison.txt ok",
            "class/bo/X.EDISON ok",
            "class/di.edison.docx mistakes",
            "class/ed.SP.TXT ok",
            "class/bo/notes.txt passed over",
            "class/cy/.git passed over",
            "class/cy/k.alva passed over",
            "tests passed over");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void noLinkIsFollowed() throws IOException {
    Path right = room.write("class/a.edison", RIGHT);
    Files.createSymbolicLink(right.resolveSibling("b.edison"), right);
    Files.createSymbolicLink(right.resolveSibling("up"), room.top());
    assertThat(room.survey("class"))
        .containsExactly("class/a.edison ok", "class/b.edison mistakes", "class/up passed over");
  }

  @Test
  void aZipOfAClassMayHoldItsStudentsZips() throws IOException {
    room.write(
        "in/all.zip",
        zip(
            Charset.forName("IBM437"),
            Map.of(
                "André\\a.edison", RIGHT,
                "../b.edison", RIGHT,
                "__MACOSX/._a.edison", RIGHT,
                "cy.zip", zip(UTF_8, Map.of("c.edison", RIGHT)),
                "di.zip", RIGHT)));
    assertThat(room.survey("in/all.zip"))
        .containsExactly(
            "in/all.zip/../b.edison ok",
            "in/all.zip/André/a.edison ok",
            "in/all.zip/cy.zip/c.edison ok",
            "in/all.zip/di.zip mistakes",
            "in/all.zip/__MACOSX passed over");
    assertThat(room.top().toFile().list()).containsExactlyInAnyOrder("in", "tests");
    assertThat(room.top().resolve("in").toFile().list()).containsExactly("all.zip");
  }

  @ParameterizedTest
  @CsvSource({"0, ok", "1, mistakes"})
  void aSubmissionHasALimitedLength(int excess, String verdict) throws IOException {
    byte[] text = (TEXT + " ".repeat((256 << 10) - RIGHT.length + excess)).getBytes(UTF_8);
    room.write("class/a.edison", text);
    room.write("class/b.zip", zip(UTF_8, Map.of("b.edison", text)));
    assertThat(room.survey("class"))
        .containsExactly("class/a.edison " + verdict, "class/b.zip/b.edison " + verdict);
  }

  @ParameterizedTest
  @CsvSource({"50, .edison, 50", "51, .edison, 1", "2000, .png, 2000", "2001, .png, 1"})
  void aStudentsZipHoldsFewFiles(int files, String ending, int lines) throws IOException {
    Map<String, byte[]> content = new TreeMap<>();
    IntStream.range(0, files).forEach(number -> content.put(number + ending, RIGHT));
    room.write("class/a.zip", zip(UTF_8, content));
    assertThat(room.survey("class")).hasSize(lines);
  }

  @ParameterizedTest
  @CsvSource({"3, class/a.zip/z.zip/z.zip/a.edison ok", "4, class/a.zip mistakes"})
  void zipsLieOnlySoDeep(int depth, String line) throws IOException {
    byte[] bytes = zip(UTF_8, Map.of("a.edison", RIGHT));
    for (int level = 1; level < depth; level++) {
      bytes = zip(UTF_8, Map.of("z.zip", bytes));
    }
    room.write("class/a.zip", bytes);
    assertThat(room.survey("class")).containsExactly(line);
  }

  @Test
  void aDamagedZipAlwaysGetsAVerdictOrIsNamed() throws IOException {
    byte[] sound =
        zip(UTF_8, Map.of("a.edison", RIGHT, "b.zip", zip(UTF_8, Map.of("b.edison", RIGHT))));
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      byte[] damaged = sound.clone();
      damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
      room.write("class/a.zip", damaged);
      assertThat(room.survey("class")).isNotEmpty().noneMatch(line -> line.endsWith("incomplete"));
    }
  }
}
