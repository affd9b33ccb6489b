package edison.app.workbench.editor;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.workbench.EventThread;
import edison.app.workbench.look.Command;
import edison.app.workbench.look.Theme;
import edison.compiler.registry.Languages;
import edison.compiler.source.Span;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JPopupMenu;
import javax.swing.KeyStroke;
import org.fife.ui.rsyntaxtextarea.Token;
import org.junit.jupiter.api.Test;

class CodeAreaTest {
  private static final Query COUNT = new Query("count", false, false, false);

  @Test
  void replaceAllIsOneEditThatLeavesTheBreakpoints() {
    String text = "count := 1;\n".repeat(20_000);
    with(
        text,
        area -> {
          area.breakpoints().toggle(7);
          assertThat(new Search(area).replaceAll(COUNT, "n")).isEqualTo("20000 replaced");
          assertThat(area.getText()).isEqualTo("n := 1;\n".repeat(20_000));
          assertThat(area.breakpoints().lines()).containsExactly(7);
          area.undoLastAction();
          assertThat(area.getText()).isEqualTo(text);
          assertThat(area.breakpoints().lines()).containsExactly(7);
        });
  }

  @Test
  void findGoesRoundAndReplaceTakesTheSelectedMatch() {
    with(
        "İ count count",
        area -> {
          Search search = new Search(area);
          assertThat(search.find(COUNT, false)).isEqualTo("2 matches");
          assertThat(area.selection()).isEqualTo(new Span(8, 13));
          search.find(COUNT, true);
          search.replace(COUNT, "counter");
          assertThat(area.getText()).isEqualTo("İ counter count");
          assertThat(area.selection()).isEqualTo(new Span(10, 15));
        });
  }

  @Test
  void aTextIsNotMadeTooLongToOpen() {
    with(
        "count ".repeat(1000),
        area -> {
          assertThat(new Search(area).replaceAll(COUNT, "x".repeat(5000))).contains("4 MB");
          assertThat(area.canUndo()).isFalse();
        });
  }

  @Test
  void aHugeLineHasFewAndShortTokensThatCoverIt() {
    String line = "x:=1;".repeat(40_000);
    with(
        line,
        area -> {
          List<String> pieces = new ArrayList<>();
          for (Token t = area.getTokenListForLine(0); t.isPaintable(); t = t.getNextToken()) {
            pieces.add(t.getLexeme());
          }
          assertThat(String.join("", pieces)).isEqualTo(line);
          assertThat(pieces.size()).isLessThan(line.length() / 10);
          assertThat(pieces).allMatch(piece -> piece.length() <= Tokens.LONGEST_TOKEN);
        });
  }

  @Test
  void aShortcutTypesNothing() {
    with(
        "",
        area -> {
          for (char sign : "/([{}'\"`;. ".toCharArray()) {
            area.processKeyEvent(typed(area, sign, Command.MENU));
          }
          area.processKeyEvent(typed(area, '/', 0));
          assertThat(area.getText()).isEqualTo("/");
          for (int key : List.of(KeyEvent.VK_D, KeyEvent.VK_J, KeyEvent.VK_ENTER)) {
            assertThat(area.getActionForKeyStroke(KeyStroke.getKeyStroke(key, Command.MENU)))
                .isNull();
          }
        });
  }

  @Test
  void theContextMenuActsWhereItIsOpened() {
    with(
        "one\ntwo\nthree",
        area -> {
          area.select(0, 7);
          area.prepareMenuAt(1);
          assertThat(area.getSelectedText()).isEqualTo("one\ntwo");
          area.moveCaretToMenu();
          assertThat(area.selection()).isEqualTo(new Span(1, 1));
          area.prepareMenuAt(10);
          assertThat(area.selection()).isEqualTo(new Span(10, 10));
        });
  }

  private static KeyEvent typed(CodeArea area, char sign, int held) {
    return new KeyEvent(area, KeyEvent.KEY_TYPED, 0, held, KeyEvent.VK_UNDEFINED, sign);
  }

  private static void with(String text, Consumer<CodeArea> test) {
    EventThread.run(
        () -> {
          Theme.LIGHT.install();
          test.accept(new CodeArea(text, Languages.EDISON, JPopupMenu::new));
        });
  }
}
