package edison.panel.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import edison.panel.Bench;
import edison.panel.Events;
import edison.panel.machine.RunState;
import edison.panel.machine.TerminalMode;
import java.awt.GraphicsEnvironment;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.stream.Collectors;
import javax.accessibility.AccessibleContext;
import javax.swing.JFrame;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TerminalViewTest {
  /** Stores each key in the next word from 2000 on, and keeps that address in R1. */
  private static final List<Integer> RECORD =
      List.of(012701, 02000, 0105737, 0177560, 0100375, 013721, 0177562, 0772);

  private final Bench bench = new Bench();
  private TerminalView view;
  private Glass glass;

  @BeforeEach
  void switchOn() {
    Events.onEventThread(() -> view = new TerminalView(bench.machine));
    glass = (Glass) Events.find(view, "Terminal");
  }

  @AfterEach
  void switchOff() {
    bench.close();
  }

  @Test
  void keysArriveAsAVt52SendsThem() {
    bench.run(RECORD);
    bench.await(RunState.WAITING_FOR_KEY);
    Events.type(glass, "a\n\b");
    Events.strike(glass, KeyEvent.VK_UP);
    Events.strike(glass, KeyEvent.VK_F1);
    assertThat(recorded()).isEqualTo("a\r\b\177\033A\033P");
  }

  @Test
  void controlLettersGoToAProgramThatHasTheWholeTerminalAndOtherwiseToTheWindow() {
    bench.run(RECORD);
    bench.await(RunState.WAITING_FOR_KEY);
    assertThat(Events.strike(glass, KeyEvent.VK_S, '\023', KeyEvent.CTRL_DOWN_MASK)).isTrue();
    assertThat(recorded()).isEqualTo("\023");

    bench.machine.terminal().setMode(TerminalMode.LINES);
    bench.now();
    assertThat(Events.strike(glass, KeyEvent.VK_S, '\023', KeyEvent.CTRL_DOWN_MASK)).isFalse();
    assertThat(Events.strike(glass, KeyEvent.VK_F1, KeyEvent.CHAR_UNDEFINED, 0)).isFalse();
  }

  @Test
  void aSelectionKeepsItsTextAsLinesAreForgotten() {
    Selection backwards = new Selection(new Selection.Place(12, 3), new Selection.Place(11, 1));
    assertThat(backwards.textIn(List.of("zero", "one", "twofold"), 10)).isEqualTo("ne\ntwo");
    assertThat(backwards.textIn(List.of("twofold", "three"), 12)).isEqualTo("two");
    assertThat(
            Selection.ofWord(new Selection.Place(0, 5), "a long word")
                .textIn(List.of("a long word"), 0))
        .isEqualTo("long");
  }

  @Test
  void inAWindowItSaysThatItWaitsAndCopiesAndPastes() {
    assumeFalse(GraphicsEnvironment.isHeadless(), "there is no display");
    JFrame window = Events.show(view);
    try {
      bench.run(Bench.ECHO);
      Events.type(glass, "echo");
      AccessibleContext spoken = glass.getAccessibleContext();
      bench.await(now -> spoken.getAccessibleDescription().equals("Waiting for a key: echo"));

      Events.onEventThread(
          () -> {
            view.selectAll();
            view.copy();
            view.paste();
          });

      assertThat(bench.screenAtRest()).isEqualTo("echoecho");
    } finally {
      Events.onEventThread(window::dispose);
    }
  }

  private String recorded() {
    bench.await(RunState.WAITING_FOR_KEY);
    bench.machine.showStore(02000, (bench.register(1) - 02000) / 2);
    return bench.now().store().stream()
        .map(word -> Character.toString(word.value().orElseThrow()))
        .collect(Collectors.joining());
  }
}
