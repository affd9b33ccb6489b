package edison.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import edison.vm.vt52.Screen;
import edison.vm.vt52.Vt52;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class AnsiScreenTest {
  private final Vt52 vt52 = new Vt52(answer -> {});
  private final AnsiScreen ansi = new AnsiScreen(false);

  @Test
  void plainTextStaysPlain() {
    assertThat(paint(ansi, "one\r\n\r\n  two = ")).isEqualTo("one\r\n\r\n  two = ");
  }

  @Test
  void aNulIsNoParameter() {
    assertThat(paint(ansi, "\033Y\0%\0*a")).isEqualTo("\033[6;11Ha");
  }

  @Test
  void graphicsAndTheKeypadAreThoseOfTheWindow() {
    assertThat(paint(ansi, "\033Ffg\033Gf\033=")).isEqualTo("°±f\033=");
    assertThat(ansi.end()).startsWith("\033>").endsWith("\r\n");
  }

  @Test
  void aProgramCannotSendCommandsToTheHostsTerminal() {
    assertThat(paint(ansi, "\033]0;title\007\016\233")).isEqualTo("0;title\007");
  }

  @Test
  void aDumbTerminalGetsAFreshPageWhenAnEarlierRowChanges() {
    AnsiScreen dumb = new AnsiScreen(true);

    assertThat(dumb.begin(24) + paint(dumb, "one\r\ntwx")).isEqualTo("one\r\ntwx");
    assertThat(paint(dumb, "\bo")).isEqualTo("\bo");
    assertThat(paint(dumb, "\033HO")).isEqualTo("\r\nOne\r\ntwo");
    assertThat(dumb.end()).doesNotContain("\033");
  }

  @Test
  void whateverIsSentTheTerminalShowsWhatTheVt52DoesAndKeepsWhatScrolledOff() {
    Random random = new Random(52);
    Glass glass = new Glass();
    AnsiScreen dumb = new AnsiScreen(true);
    for (int round = 0; round < 400; round++) {
      StringBuilder sent = new StringBuilder();
      for (int count = random.nextInt(30); count > 0; count--) {
        sent.append(anyPiece(random));
      }
      glass.take(paint(ansi, sent.toString()));
      Screen screen = vt52.screen();

      assertThat(glass.lines.stream().map(line -> line.toString().stripTrailing()).toList())
          .isEqualTo(screen.lines());
      assertThat(List.of(glass.row, glass.column))
          .isEqualTo(List.of(screen.cursorRow(), screen.cursorColumn()));
      assertThat(dumb.paint(screen)).doesNotContain("\033");
    }
    assertThat(glass.lines).hasSizeGreaterThan(100);
  }

  private static String anyPiece(Random random) {
    return switch (random.nextInt(6)) {
      case 0 -> "\033" + "ABCDFGHIJK".charAt(random.nextInt(10));
      case 1 -> "\033Y" + (char) (' ' + random.nextInt(26)) + (char) (' ' + random.nextInt(90));
      case 2 -> "\r\n".repeat(random.nextInt(6));
      case 3 -> "\b\t\n\r".substring(random.nextInt(4));
      default -> ((char) (' ' + random.nextInt(95)) + "x ").repeat(random.nextInt(12));
    };
  }

  private String paint(AnsiScreen screen, String sent) {
    sent.chars().forEach(vt52::receive);
    return screen.paint(vt52.screen());
  }

  /** As much of an ANSI terminal of 24 rows, with wrapping turned off, as painting needs. */
  private static final class Glass {
    private static final Pattern PIECE = Pattern.compile("(?s)\033\\[(\\d+);(\\d+)H|[^\033]");

    private final List<StringBuilder> lines = new ArrayList<>();
    private int row;
    private int column;

    Glass() {
      while (lines.size() < 24) {
        addLine();
      }
    }

    void take(String text) {
      for (Matcher piece = PIECE.matcher(text); piece.find(); ) {
        switch (piece.group().charAt(0)) {
          case '\033' -> {
            row = Integer.parseInt(piece.group(1)) - 1;
            column = Integer.parseInt(piece.group(2)) - 1;
          }
          case '\r' -> column = 0;
          case '\b' -> column--;
          case '\n' -> {
            if (row == 23) {
              addLine();
            }
            row = Math.min(23, row + 1);
          }
          default -> {
            lines.get(lines.size() - 24 + row).setCharAt(column, piece.group().charAt(0));
            column = Math.min(79, column + 1);
          }
        }
      }
    }

    private void addLine() {
      lines.add(new StringBuilder(" ".repeat(80)));
    }
  }
}
