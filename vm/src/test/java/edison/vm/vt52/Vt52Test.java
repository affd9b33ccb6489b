package edison.vm.vt52;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Vt52Test {
  private final List<String> answers = new ArrayList<>();
  private final Vt52 terminal = new Vt52(answers::add);

  /** In the table ^ is ESC, &lt; is BS, &gt; is TAB, _ is CR and / is LF. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ab/c             | 'ab/  c'     | 1 | 3
          ab_c             | cb           | 0 | 1
          ab<<<x           | xb           | 0 | 1
          a>b              | 'a       b'  | 0 | 9
          ^A^Da^C^Bb       | 'a/  b'      | 1 | 3
          ab_/cd^H^C^J     | a            | 0 | 1
          ab_/cd^H^C^K     | a/cd         | 0 | 1
          a^Ib             | ' b/a'       | 0 | 2
          ^Y!#x            | '/   x'      | 1 | 4
          /^Yz!x           | '/ x'        | 1 | 2
          ^Y ~             | ''           | 0 | 79
          ^Y h>>           | ''           | 0 | 74
          ^Ffg^Gf          | °±f          | 0 | 3
          ^qa              | a            | 0 | 1
          """)
  void obeys(String sent, String shown, int row, int column) {
    send(
        sent.replace('^', '\033')
            .replace('<', '\b')
            .replace('>', '\t')
            .replace('_', '\r')
            .replace('/', '\n'));
    Screen screen = terminal.screen();
    assertThat(screen.text().replace('\n', '/')).isEqualTo(shown);
    assertThat(List.of(screen.cursorRow(), screen.cursorColumn())).containsExactly(row, column);
  }

  @Test
  void theLastColumnIsOverwrittenUnlessTextFlows() {
    send("x".repeat(80) + "y\r\n");
    terminal.setFlowing(true);
    send("x".repeat(80) + "y");
    assertThat(terminal.screen().text().lines())
        .containsExactly("x".repeat(79) + "y", "x".repeat(80), "y");
  }

  @Test
  void itIdentifiesItselfAndCountsItsBells() {
    send("\033Z\007\007");
    assertThat(answers).containsExactly("\033/K");
    assertThat(terminal.screen().bells()).isEqualTo(2);
  }

  @Test
  void theScrollbackKeepsExactlyItsLimit() {
    send("first" + "\n".repeat(Vt52.ROWS - 1 + Vt52.SCROLLBACK));
    assertThat(terminal.screen().lines().get(0)).isEqualTo("first");
    send("\n");
    assertThat(terminal.screen().firstLine()).isEqualTo(1);
  }

  @Test
  void noBytesTakeTheCursorOffTheScreen() {
    Random random = new Random(52);
    for (int round = 0; round < 300; round++) {
      random.ints(200, 0, 300).forEach(code -> terminal.receive(code > 255 ? 033 : code));
      Screen screen = terminal.screen();
      assertThat(screen.cursorRow()).isBetween(0, Vt52.ROWS - 1);
      assertThat(screen.cursorColumn()).isBetween(0, Vt52.COLUMNS - 1);
      assertThat(screen.rows()).allMatch(row -> row.length() <= Vt52.COLUMNS);
    }
  }

  private void send(String text) {
    text.chars().forEach(terminal::receive);
  }
}
